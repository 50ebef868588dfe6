// Makes Elm's copy of just the part of a value that the window shows. Elm's own code then draws that.

/** How much of a value can be seen. */
declare const enum Sight {
  /** A word or two, in its owner's line: its size, or the names of its fields. */
  Summary,
  /** Its own line, and its children's if it is open. */
  Line,
  /** Its children's lines, since it is the only argument of an open constructor. */
  Children,
}

/** The shown items of a collection. */
interface Page extends List<unknown> {
  size?: number;
}

/** Elm's view calls this in place of `List.length`. */
function _Inspect_length(list: Page): number {
  return list.size ?? $elm$core$List$length(list);
}

function _Inspect_primitive(text: string): Expando {
  return { $: Kind.Primitive, a: text };
}

function _Inspect_moreItems(label: string): Expando {
  return { $: Kind.Primitive, a: '…', more: { label, click: { $: 'MoreItems' } } };
}

function _Inspect_copyOfText(value: unknown, limit: number): Expando {
  const hidden = _Inspect_hiddenCharacters(String(value), limit);
  const copy: Expando = { $: Kind.Text, a: _Inspect_quoted(value, limit) };
  if (hidden > 0)
    copy.more = { label: 'Show more (' + hidden + ' characters left)', click: { $: 'MoreText' } };
  return copy;
}

function _Inspect_sequenceType(sequence: unknown): unknown {
  const name = /^Set|^Array/.exec((sequence as Tagged).$)?.[0] ?? 'List';
  return { $: name + 'Seq' };
}

function _Inspect_copyOfCollection(value: unknown, { kind, isOpen, inside }: Fold, limit: number): Expando {
  const copies = _Inspect_items(value, kind, limit).map((item, at) =>
    _Inspect_copy(item, inside[at], Sight.Line),
  );
  const size = _Inspect_sizeOf(value, kind);
  const isDict = kind === Kind.Dictionary;
  if (limit > 0 && size > limit) {
    if (isDict) copies.push(_Inspect_primitive(''));
    copies.push(_Inspect_moreItems('Show more (' + (size - limit) + ' left)'));
  }
  const entries: unknown[] = [];
  for (let at = 0; isDict && at < copies.length; at += 2)
    entries.push(_Utils_Tuple2(copies[at], copies[at + 1]));
  const list = _List_fromArray(isDict ? entries : copies);
  const page: Page = { a: list.a, b: list.b, size };
  if (isDict) return { $: kind, a: !isOpen, b: page };
  return { $: kind, a: _Inspect_sequenceType(value), b: !isOpen, c: page };
}

function _Inspect_constructorName(value: unknown): unknown {
  if (typeof value === 'boolean') return $elm$core$Maybe$Just(value ? 'True' : 'False');
  const tag = (value as Tagged).$;
  return tag[0] === '#' ? $elm$core$Maybe$Nothing : $elm$core$Maybe$Just(tag);
}

/** Sorts after the name of any field. */
const _Inspect_LAST_FIELD = '\uffff';

function _Inspect_copy(value: unknown, known: Fold | undefined, sight: Sight): Expando {
  const kind = _Inspect_kindOf(value);
  if (kind === Kind.Primitive)
    return _Inspect_primitive(typeof value === 'number' ? String(value) : '<internals>');
  const fold = _Inspect_foldFor(kind, known);
  const limit = fold.pages * _Inspect_pageSize(kind);
  if (kind === Kind.Text)
    return _Inspect_copyOfText(value, sight === Sight.Line ? limit : 2 * _Inspect_KEPT_END);
  const showsChildren = fold.isOpen || sight === Sight.Children;
  if (kind === Kind.Sequence || kind === Kind.Dictionary)
    return _Inspect_copyOfCollection(value, fold, showsChildren ? limit : 0);

  const copyOfChild = (owner: unknown, place: string, sightIfShown: Sight): Expando => {
    if (sight === Sight.Summary) return _Inspect_primitive('');
    const child = _Inspect_field(owner, place);
    if (!showsChildren) return _Inspect_copy(child, undefined, Sight.Summary);
    return _Inspect_copy(child, fold.inside[place], sightIfShown);
  };
  if (kind === Kind.Constructor) {
    const args = _Inspect_items(value, kind, limit);
    const sightOfArgs = args.length === 1 && sight === Sight.Line ? Sight.Children : Sight.Line;
    const copies = args.map((_, at) => copyOfChild(args, String(at), sightOfArgs));
    return { $: kind, a: _Inspect_constructorName(value), b: !fold.isOpen, c: _List_fromArray(copies) };
  }
  let fields = $elm$core$Dict$empty;
  _Inspect_fieldNames(value, limit + 1).forEach((name, at) => {
    const copy = at < limit ? copyOfChild(value, name, Sight.Line) : _Inspect_moreItems('Show more');
    fields = A3($elm$core$Dict$insert, at < limit ? name : _Inspect_LAST_FIELD, copy, fields);
  });
  return { $: kind, a: !fold.isOpen, b: fields };
}
