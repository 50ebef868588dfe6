const { setTimeout: pause } = require('node:timers/promises');

/**
 * The bytes of this thread that garbage collections cannot free. The first reading after a build also counts garbage,
 * which is gone only after a later collection.
 */
exports.settledMemory = async () => {
  const readings = [];
  for (let round = 0; round < 5; round++) {
    global.gc();
    const { heapUsed, external } = process.memoryUsage();
    readings.push(heapUsed + external);
    await pause(100);
  }
  return Math.min(...readings);
};
