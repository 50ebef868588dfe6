import { setImmediate } from 'node:timers/promises';

/** Does as many of the chores as there is time for until the promise settles, and then gives what it gave. */
export async function meanwhile<Value>(promise: Promise<Value>, chores: (() => unknown)[]): Promise<Value> {
  let isSettled = false;
  const settle = (): boolean => (isSettled = true);
  promise.then(settle, settle);
  for (const chore of chores) {
    await setImmediate();
    if (isSettled) break;
    chore();
  }
  return promise;
}
