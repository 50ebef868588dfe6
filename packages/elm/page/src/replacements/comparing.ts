// An engine learns which types each operator meets. So numbers and strings get operators of their own, written
// differently to keep the minifier from merging them.

function _Utils_cmp(x: unknown, y: unknown): number {
  if (typeof x === 'number') {
    if (x < (y as number)) return -1;
    return x === y ? 0 : 1;
  }
  if (typeof x === 'string') {
    if (x === y) return 0;
    return x < (y as string) ? -1 : 1;
  }
  return _Utils_cmp$original(x, y);
}

function _Utils_eq(x: unknown, y: unknown): boolean {
  if (typeof x === 'number') return x === y;
  if (typeof x === 'string') return y === x;
  if (x === y) return true;
  const postponed: unknown[] = [];
  let isEqual = _Utils_eq$help(x, y, 0, postponed);
  while (isEqual && postponed.length)
    isEqual = _Utils_eq$help(postponed.pop(), postponed.pop(), 0, postponed);
  return isEqual;
}

/**
 * Compares two values that are not the very same. It visits their parts in Elm's order, which decides whether a
 * difference is found before a pair of functions, on which Elm crashes.
 */
function _Utils_eq$help(x: unknown, y: unknown, depth: number, postponed: unknown[]): boolean {
  if (typeof x !== 'object' || x === null || y === null) return typeof x === 'function' && _Debug_crash(5);
  if (depth > 100) {
    postponed.push(y, x);
    return true;
  }
  if ((x as { $: number }).$ < 0) {
    x = $elm$core$Dict$toList(x);
    y = $elm$core$Dict$toList(y);
  }
  for (const key in x as object) {
    const left = (x as Record<string, unknown>)[key];
    const right = (y as Record<string, unknown>)[key];
    if (left !== right && !_Utils_eq$help(left, right, depth + 1, postponed)) return false;
  }
  return true;
}
