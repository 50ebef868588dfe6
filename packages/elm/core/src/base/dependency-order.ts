/** The entries of a map, each after those whose keys it needs. Keys that the map lacks are passed over. */
export function inDependencyOrder<Key, Value>(
  map: Map<Key, Value>,
  needsOf: (value: Value) => Iterable<Key>,
): [Key, Value][] {
  const entered = new Set<Key>();
  const ordered: [Key, Value][] = [];
  const enter = (key: Key): void => {
    const value = map.get(key);
    if (value === undefined || entered.has(key)) return;
    entered.add(key);
    for (const needed of needsOf(value)) enter(needed);
    ordered.push([key, value]);
  };
  for (const key of map.keys()) enter(key);
  return ordered;
}
