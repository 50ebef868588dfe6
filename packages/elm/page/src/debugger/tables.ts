// Elm exports messages as nested JSON, in which a List is as deep as it is long, and a shared value is written each time.
// Where that cannot work we write a table: an entry for each object and each long string, and `[n]` for the nth entry.

type Entry = Record<string, unknown>;

/** What `JSON.stringify` would write in its place. */
function _History_asJson(value: unknown): unknown {
  if (value instanceof String) return String(value);
  const toJSON = _Inspect_field(value, 'toJSON');
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

function _History_isObject(value: unknown): value is Entry {
  return typeof value === 'object' && value !== null;
}

/** Engines have no strings of over 500 million characters, and Elm takes about ten for each value. */
const _History_MOST_VALUES = 5000000;

/** Whether its nested JSON would have an end, and a length that is within reason. */
function _History_isModest(root: unknown): boolean {
  const waiting = [root];
  let values = 0;
  while (waiting.length > 0 && values + waiting.length < _History_MOST_VALUES) {
    const value = _History_asJson(waiting.pop());
    values += typeof value === 'string' ? 1 + value.length / 10 : 1;
    if (_History_isObject(value))
      for (const key of Object.keys(value)) waiting.push(_Inspect_field(value, key));
  }
  return values + waiting.length < _History_MOST_VALUES;
}

const _History_LONG_STRING = 100;

/** The first entry is `root`. */
function _History_toTable(root: unknown): unknown[] {
  const table: unknown[] = [];
  const positions = new Map<unknown, number>();
  const mention = (original: unknown): unknown => {
    const value = _History_asJson(original);
    const isLong = typeof value === 'string' && value.length > _History_LONG_STRING;
    if (!isLong && !_History_isObject(value)) return value;
    if (!positions.has(value)) positions.set(value, table.push(value) - 1);
    return [positions.get(value)];
  };
  mention(root);
  // The loop also visits what it adds to the table.
  for (let position = 0; position < table.length; position++) {
    const value = table[position];
    if (!_History_isObject(value)) continue;
    // A key can be `__proto__`.
    const entry: Entry = Array.isArray(value) ? [] : Object.create(null);
    for (const key of Object.keys(value)) entry[key] = mention(_Inspect_field(value, key));
    table[position] = entry;
  }
  return table;
}

/** Links the entries in place, and gives the first. Nothing if one is missing. */
function _History_fromTable(table: unknown[]): unknown {
  for (const entry of table.filter(_History_isObject)) {
    for (const key of Object.keys(entry)) {
      const mention = entry[key];
      if (!Array.isArray(mention)) continue;
      if (typeof mention[0] !== 'number' || !(mention[0] in table)) return undefined;
      entry[key] = table[mention[0]];
    }
  }
  return table[0];
}
