// No comparison can tell whether a function changed. Say that init gives `{ format = formatPrice }`. If the running
// model's `format` is still the very function that the old init gave, it gets the one that the new init gives.

type Fields = Record<string, unknown>;

/** One place in three models. */
interface Place {
  running: unknown;
  before: unknown;
  after: unknown;
  holder?: { place: Place; key: string };
  /** Takes the place of `running`. */
  renewed?: unknown;
}

function isElmData(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !isOrMayHideFunction(value);
}

/** Decoders, views, tasks and JSON values are the kernel's, which has numbers as tags. */
function isOrMayHideFunction(value: unknown): boolean {
  return typeof value === 'function' || typeof (value as Fields | null | undefined)?.$ === 'number';
}

/** Copies the places around it, since other values may share them. */
function renew(place: Place): void {
  place.renewed = place.after;
  for (let inner = place; inner.holder; inner = inner.holder.place) {
    const { place: outer, key } = inner.holder;
    const isCopied = outer.renewed !== undefined;
    outer.renewed ??= { ...(outer.running as Fields) };
    (outer.renewed as Fields)[key] = inner.renewed;
    if (isCopied) return;
  }
}

/** `before` and `after` are the models that the old and the new init gave. `running` has the type of `after`. */
export function withNewFunctions(running: unknown, before: unknown, after: unknown): unknown {
  const root: Place = { running, before, after };
  // A list nests as deeply as it is long.
  const pending = [root];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { running, before, after } = place;
    if (before === after || after === undefined) continue;
    if (running === before && isOrMayHideFunction(running)) renew(place);
    if (!isElmData(running) || !isElmData(before) || !isElmData(after)) continue;
    if (running.$ !== before.$ || running.$ !== after.$) continue;
    for (const key of Object.keys(running))
      pending.push({ running: running[key], before: before[key], after: after[key], holder: { place, key } });
  }
  return root.renewed ?? running;
}
