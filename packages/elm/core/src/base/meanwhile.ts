import { setImmediate } from 'node:timers/promises';

/** Works on as many items as there is time for until the promise settles, and then gives what it gave. */
export async function meanwhile<Value, Item>(
  promise: Promise<Value>,
  items: Iterable<Item>,
  work: (item: Item) => unknown,
): Promise<Value> {
  let isSettled = false;
  const settle = (): boolean => (isSettled = true);
  promise.then(settle, settle);
  for (const item of items) {
    await setImmediate();
    if (isSettled) break;
    work(item);
  }
  return promise;
}
