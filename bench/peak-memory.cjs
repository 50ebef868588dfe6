// Reports the peak memory and CPU time of Parcel's process, and kills it beyond MAX_MEGABYTES if that is set.
// Parcel's workers are threads, so this covers them. It leaves out the compiler, which is the same for every plugin.
const { writeSync } = require('node:fs');
const { isMainThread, Worker, workerData } = require('node:worker_threads');

// Node's own limit covers only the heap of one thread. The guard has a thread too, since the others may be busy.
if (workerData?.maxMegabytes) {
  setInterval(() => {
    if (process.memoryUsage.rss() <= workerData.maxMegabytes * 2 ** 20) return;
    try {
      writeSync(1, '\nover the cap on memory\n');
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }, 50);
} else if (isMainThread && !process.send) {
  const maxMegabytes = Number(process.env.MAX_MEGABYTES);
  if (maxMegabytes) new Worker(__filename, { workerData: { maxMegabytes }, execArgv: [] }).unref();
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    console.log(`peak kB: ${maxRSS}, CPU microseconds: ${userCPUTime + systemCPUTime}`);
  });
}
