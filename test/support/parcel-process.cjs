// Drives @parcel/core in a process of its own, as the parcel command would, and reports to the test.
const { setFlagsFromString } = require('node:v8');

// Most of these processes end before optimized code has paid for itself. Newer versions of V8 lack the flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');

const { Parcel } = require('@parcel/core');
const { memoryOfThreads } = require('./thread-memory.cjs');

const { options, watch } = JSON.parse(process.argv[2]);
const parcel = new Parcel({
  ...options,
  shouldPatchConsole: false,
  additionalReporters: [{ packageName: './parcel-reporter.cjs', resolveFrom: __filename }],
});

process.on('disconnect', () => process.exit());

if (watch) {
  process.on('message', async () => process.send({ type: 'memory', threads: await memoryOfThreads() }));
  parcel.watch((error) => {
    if (error)
      process.send({ type: 'buildFailure', diagnostics: error.diagnostics ?? [{ message: error.stack }] });
  });
} else {
  parcel
    .run()
    .catch((error) =>
      process.send({ type: 'buildFailure', diagnostics: error.diagnostics ?? [{ message: error.stack }] }),
    )
    .finally(() => process.send({ type: 'done' }, () => process.exit()));
}
