// For debuggers whose Expando is not that of elm/browser.

/** That of lydell's fork reads one level at a time, and has pages. It needs help only with strings and kernels' values. */
function _Debugger_init(value: unknown): Expando {
  const kind = _Inspect_kindOf(value);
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
