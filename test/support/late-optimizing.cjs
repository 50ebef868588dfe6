// Preloaded in processes that mostly end before optimized code has paid for itself.
const { setFlagsFromString } = require('node:v8');
const { isMainThread } = require('node:worker_threads');

// It holds for every thread. Newer versions of V8 lack the flag.
if (isMainThread && process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
