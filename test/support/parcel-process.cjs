// Drives @parcel/core in a process of its own, as the parcel command would, and reports to the test.
const { setTimeout: pause } = require('node:timers/promises');
const { Parcel } = require('@parcel/core');

const { options, watch } = JSON.parse(process.argv[2]);
const parcel = new Parcel({
  ...options,
  shouldPatchConsole: false,
  additionalReporters: [{ packageName: './parcel-reporter.cjs', resolveFrom: __filename }],
});

/** The first reading after a build also counts garbage, which is gone only after a later collection. */
async function retainedBytes() {
  const readings = [];
  for (let round = 0; round < 5; round++) {
    global.gc();
    const { heapUsed, external } = process.memoryUsage();
    readings.push(heapUsed + external);
    await pause(100);
  }
  return Math.min(...readings);
}

process.on('disconnect', () => process.exit());

if (watch) {
  process.on('message', async () => process.send({ type: 'memory', heap: await retainedBytes() }));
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
