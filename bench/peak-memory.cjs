// Parcel's workers are threads, so this covers them. It leaves out the compiler, which is the same for every plugin.
if (require('node:worker_threads').isMainThread && !process.send) {
  process.on('exit', () => console.log(`peak kB: ${process.resourceUsage().maxRSS}`));
}
