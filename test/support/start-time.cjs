// The product treats files and folders that are newer than its process as edits. So in each thread of a shared process,
// it is told that the process began with the latest Parcel.
const Module = require('node:module');
const { join } = require('node:path');
const { getEnvironmentData, isMainThread, setEnvironmentData } = require('node:worker_threads');

const STARTED = join('core', 'dist', 'base', 'started.js');

if (isMainThread) setEnvironmentData('restartedAt', new Float64Array(new SharedArrayBuffer(8)));
const restartedAt = getEnvironmentData('restartedAt');

const { load } = Module.prototype;

Module.prototype.load = function (filename) {
  load.call(this, filename);
  if (!filename.endsWith(STARTED)) return;
  const { STARTED_MS } = this.exports;
  Object.defineProperty(this.exports, 'STARTED_MS', { get: () => restartedAt[0] || STARTED_MS });
};

exports.restartClock = () => void (restartedAt[0] = Date.now());
