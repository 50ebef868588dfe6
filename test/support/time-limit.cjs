// Vitest cannot end a test that waits for a process synchronously. Without these options, one that hangs stalls the run.
const TIME_LIMIT = { timeout: 300_000, killSignal: 'SIGKILL' };

module.exports = { TIME_LIMIT };
