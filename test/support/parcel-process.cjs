// Drives @parcel/core in a process of its own, as the parcel command would, and reports to the test.
const { Parcel, createWorkerFarm } = require('@parcel/core');
const { default: logger } = require('@parcel/logger');
const { restartClock } = require('./start-time.cjs');
const { memoryOfThreads } = require('./thread-memory.cjs');

/** The threads of a process that runs one Parcel after another. */
let workerFarm;
let subscription;

// A Parcel that has ended goes on listening to the log, and its reporters would repeat what the next one says.
const listening = [];
const onLog = logger.onLog.bind(logger);
logger.onLog = (listener) => {
  const subscribed = onLog(listener);
  listening.push(subscribed);
  return subscribed;
};

function reportFailure(error) {
  process.send({ type: 'buildFailure', diagnostics: error.diagnostics ?? [{ message: error.stack }] });
}

function start({ root, options, watch, isShared }) {
  process.chdir(root);
  if (workerFarm) restartClock();
  if (isShared) workerFarm ??= createWorkerFarm({ shouldPatchConsole: false });
  const parcel = new Parcel({
    ...options,
    workerFarm,
    shouldPatchConsole: false,
    additionalReporters: [{ packageName: './parcel-reporter.cjs', resolveFrom: __filename }],
  });
  if (watch) subscription = parcel.watch((error) => error && reportFailure(error));
  else
    parcel
      .run()
      .catch(reportFailure)
      .finally(() => (isShared ? reportIdle() : process.send({ type: 'done' }, () => process.exit())));
}

function reportIdle() {
  for (const each of listening.splice(0)) each.dispose();
  // The project's folder is about to be removed.
  process.chdir(__dirname);
  process.send({ type: 'idle' });
}

process.on('disconnect', () => process.exit());

process.on('message', async (message) => {
  if (message === 'memory') process.send({ type: 'memory', threads: await memoryOfThreads() });
  else if (message === 'unwatch') await (await subscription).unsubscribe().then(reportIdle);
  else start(message);
});
