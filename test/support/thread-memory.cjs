// Parcel runs transformers in worker threads, and each thread can measure only its own heap. So all of them load this.
const { sep } = require('node:path');
const { BroadcastChannel, isMainThread, threadId } = require('node:worker_threads');
const { settledMemory } = require('./settled-memory.cjs');

const PIPELINE = ['core', 'dist', 'pipeline.js'].join(sep);

const channel = new BroadcastChannel('thread-memory');
channel.unref();

async function ofThisThread() {
  const bytes = await settledMemory();
  const hasCore = Object.keys(require.cache).some((file) => file.endsWith(PIPELINE));
  return { threadId, bytes, hasCore };
}

/** What answers the question to each living worker, by its thread's id. */
const workers = new Map();

if (isMainThread) {
  process.on('worker', (worker) => {
    const id = worker.threadId;
    workers.set(id, undefined);
    worker.once('exit', () => {
      workers.get(id)?.([]);
      workers.delete(id);
    });
  });
  channel.onmessage = ({ data }) => workers.get(data.threadId)?.([data]);
} else {
  channel.onmessage = async ({ data }) => data === threadId && channel.postMessage(await ofThisThread());
}

function ofWorker(id) {
  return new Promise((resolve) => {
    workers.set(id, resolve);
    channel.postMessage(id);
  });
}

/** For each thread, the bytes that garbage collections cannot free. */
exports.memoryOfThreads = async () =>
  (await Promise.all([ofThisThread(), ...[...workers.keys()].map(ofWorker)])).flat();
