// A List or a Dict must be walked for its size. Each model shares most of that with the last, so large parts are remembered.

const _Inspect_sizes = new WeakMap<object, number>();

/** No more than about so many items are counted twice. */
const _Inspect_REMEMBERED_SIZE = 1000;

function _Inspect_sizeOfList(list: List<unknown>): number {
  let uncounted = 0;
  let rest = list;
  for (; rest.b && !_Inspect_sizes.has(rest); rest = rest.b) uncounted++;
  const size = uncounted + (_Inspect_sizes.get(rest) ?? 0);
  for (let cell = list, left = size; cell.b && cell !== rest; cell = cell.b, left--)
    if (left % _Inspect_REMEMBERED_SIZE === 0) _Inspect_sizes.set(cell, left);
  return size;
}

function _Inspect_sizeOfDict(node: DictNode | undefined): number {
  if (!node?.d) return 0;
  const size = _Inspect_sizes.get(node) ?? _Inspect_sizeOfDict(node.d) + 1 + _Inspect_sizeOfDict(node.e);
  if (size >= _Inspect_REMEMBERED_SIZE) _Inspect_sizes.set(node, size);
  return size;
}

function _Inspect_sizeOf(collection: unknown, kind: Kind): number {
  if (kind === Kind.Dictionary) return _Inspect_sizeOfDict(collection as DictNode);
  const { $: tag, a: first } = collection as Tagged;
  if (tag === 'Array_elm_builtin') return first as number;
  if (tag === 'Set_elm_builtin') return _Inspect_sizeOfDict(first as DictNode);
  return _Inspect_sizeOfList(collection as List<unknown>);
}

/** Its size, or `limit` if that is less. */
function _Inspect_countNodes(node: DictNode | undefined, limit: number): number {
  if (limit === 0 || !node?.d) return 0;
  const counted = 1 + _Inspect_countNodes(node.d, limit - 1);
  return counted + _Inspect_countNodes(node.e, limit - counted);
}

/** Whether Elm's debugger shows it open from the start, as a child of the model. It takes no longer for a large value. */
function _Inspect_isSmall(value: unknown, kind: Kind): boolean {
  if (kind === Kind.Record) return _Inspect_fieldNames(value, 5).length <= 4;
  if (kind === Kind.Constructor) return _Inspect_items(value, kind, 5).length <= 4;
  if (kind === Kind.Dictionary) return _Inspect_countNodes(value as DictNode, 9) <= 8;
  if (kind !== Kind.Sequence) return false;
  const { $: tag, a: first } = value as Tagged;
  if (tag === 'Set_elm_builtin') return _Inspect_isSmall(first, Kind.Dictionary);
  return (tag === 'Array_elm_builtin' ? (first as number) : _Inspect_items(value, kind, 9).length) <= 8;
}
