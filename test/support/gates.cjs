// For plugins and preloaded scripts that a test writes into its project, to put Parcel's steps in a chosen order.
const { existsSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { isMainThread } = require('node:worker_threads');

const POLL_MS = 10;

/** A file is a gate that every thread and process can see. */
async function untilExists(path) {
  while (!existsSync(path)) await sleep(POLL_MS);
}

/** Has `intercept(events, report)` pass the watcher's events on. `report` resolves when Parcel has dealt with them. */
function interceptWatcher(intercept) {
  if (!isMainThread) return;
  const watcher = require('@parcel/watcher');
  const { subscribe } = watcher;
  watcher.subscribe = (folder, report, options) => {
    const hear = (error, events) => intercept(events, (passed) => report(error, passed));
    return subscribe(folder, hear, options);
  };
}

module.exports = { interceptWatcher, untilExists };
