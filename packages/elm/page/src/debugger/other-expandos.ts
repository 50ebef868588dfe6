// For debuggers whose Expando is not that of elm/browser.

/** The items or entries of a collection, as a List that reads no more of them than are asked for. */
function _Inspect_lazyList(collection: unknown, kind: Kind): Page {
  const size = _Inspect_sizeOf(collection, kind);
  let [items, limit]: [unknown[], number] = [[], 0];
  const itemAt = (at: number): unknown => {
    if (at >= limit) items = _Inspect_items(collection, kind, (limit = 2 * at + _Inspect_pageSize(kind)));
    return kind === Kind.Dictionary ? _Utils_Tuple2(items[2 * at], items[2 * at + 1]) : items[at];
  };
  const listFrom = (at: number): Page => {
    if (at === size) return _List_fromArray([]);
    return {
      size: size - at,
      get a() {
        return itemAt(at);
      },
      get b() {
        return listFrom(at + 1);
      },
    };
  };
  return listFrom(0);
}

/** That of lydell's fork has pages, and reads one level at a time. But it reads all of that level for each frame. */
function _Debugger_init(value: unknown): Expando {
  const kind = _Inspect_kindOf(value);
  if (kind === Kind.Dictionary) return { $: kind, a: _Inspect_lazyList(value, kind) };
  if (kind === Kind.Sequence)
    return { $: kind, a: _Inspect_sequenceType(value), b: _Inspect_lazyList(value, kind) };
  if (typeof value === 'string')
    return _Debugger_init$original(_Inspect_shortened(value, _Inspect_pageSize(kind)));
  if (kind === Kind.Record) {
    const fields: Record<string, unknown> = Object.create(null);
    for (const name of _Inspect_fieldNames(value, _Inspect_pageSize(kind)))
      fields[name] = _Inspect_field(value, name);
    return _Debugger_init$original(fields);
  }
  const isForeign =
    kind === Kind.Primitive && typeof value === 'object' && typeof _Inspect_field(value, '$') !== 'string';
  return _Debugger_init$original(isForeign ? undefined : value);
}

/** One that was only touched up still merges two lists by a call for each item, so it is given one item at a time. */
const $elm$browser$Debugger$Expando$mergeListHelp = F2((olds: List<unknown>, news: List<unknown>) => {
  const merged: unknown[] = [];
  for (; olds.b && news.b; olds = olds.b, news = news.b) {
    const [old, next] = [_List_fromArray([olds.a]), _List_fromArray([news.a])];
    merged.push((A2($elm$browser$Debugger$Expando$mergeListHelp$original, old, next) as List<unknown>).a);
  }
  return merged.reduceRight((rest: List<unknown>, item) => _List_Cons(item, rest), news);
});
