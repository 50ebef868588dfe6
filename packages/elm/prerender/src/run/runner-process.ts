// The process that runs pages, one at a time. Only it loads jsdom.
import { Socket } from 'node:net';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Job, Reply } from './job';
import { renderPage } from './render-page';

// The window of a frame has jsdom's own means to reach the network. Their sockets never connect.
Socket.prototype.connect = function (this: Socket): Socket {
  return Object.assign(this, { connecting: true });
};

const timekeeper = new Worker(join(__dirname, 'timekeeper.js'));

process.on('message', async (job: Job) => {
  timekeeper.postMessage(job.timeLimitMs);
  const outcome = await renderPage(job).catch((error: Error) => ({
    fault: { kind: 'crashed' as const, message: error.stack },
  }));
  timekeeper.postMessage(undefined);
  process.send?.({ outcome, bytes: process.memoryUsage.rss() } satisfies Reply);
});
process.on('disconnect', () => process.exit());
// Between two pages, these concern nobody.
process.on('unhandledRejection', () => {});
