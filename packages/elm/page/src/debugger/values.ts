// Looks one level into a value, and no further than it is asked to.

/** A kernel's value can be any object, such as a File or a window, and reading one can throw. */
function _Inspect_field(owner: unknown, name: string): unknown {
  try {
    return (owner as Record<string, unknown>)[name];
  } catch {
    return undefined;
  }
}

function _Inspect_kindOfTag(tag: unknown): Kind {
  if (typeof tag !== 'string') return Kind.Primitive;
  if (/^(::|\[\]|(Set|Array)_elm_builtin)$/.test(tag)) return Kind.Sequence;
  if (/^RB(Node|Empty)_elm_builtin$/.test(tag)) return Kind.Dictionary;
  return /^[#A-Z]/.test(tag) ? Kind.Constructor : Kind.Primitive;
}

function _Inspect_kindOf(value: unknown): Kind {
  if (typeof value === 'boolean') return Kind.Constructor;
  if (typeof value === 'string') return Kind.Text;
  if (typeof value !== 'object' || value === null) return Kind.Primitive;
  try {
    if (value instanceof String) return Kind.Text;
    return '$' in value ? _Inspect_kindOfTag(value.$) : Kind.Record;
  } catch {
    return Kind.Primitive;
  }
}

function _Inspect_fieldNames(record: unknown, limit: number): string[] {
  const names: string[] = [];
  // `for in` would list every index before it gives the first.
  const isIndexed = Array.isArray(record) || ArrayBuffer.isView(record);
  const length = isIndexed ? _Inspect_field(record, 'length') : undefined;
  if (typeof length === 'number') {
    while (names.length < Math.min(length, limit)) names.push(String(names.length));
    return names;
  }
  for (const name in record as object) if (names.push(name) >= limit) break;
  return names;
}

function _Inspect_addNodes(nodes: DictNode[], node: DictNode | undefined, limit: number): DictNode[] {
  if (!node?.d || nodes.length >= limit) return nodes;
  _Inspect_addNodes(nodes, node.d, limit);
  if (nodes.length < limit) nodes.push(node);
  return _Inspect_addNodes(nodes, node.e, limit);
}

function _Inspect_addLeaves(items: unknown[], tree: ArrayNode[], limit: number): unknown[] {
  for (let index = 0; index < tree.length && items.length < limit; index++) {
    const node = tree[index] as ArrayNode;
    if (node.$ === 'SubTree') _Inspect_addLeaves(items, node.a, limit);
    else items.push(...node.a.slice(0, limit - items.length));
  }
  return items;
}

function _Inspect_itemsOfSequence(sequence: unknown, limit: number): unknown[] {
  const { $: tag, a: dict } = sequence as Tagged;
  if (tag === 'Set_elm_builtin') return _Inspect_addNodes([], dict as DictNode, limit).map((node) => node.b);
  if (tag === 'Array_elm_builtin') {
    const { c: tree, d: tail } = sequence as ElmArray;
    const inTree = _Inspect_addLeaves([], tree, limit);
    return inTree.concat(tail.slice(0, limit - inTree.length));
  }
  const items: unknown[] = [];
  for (let list = sequence as List<unknown>; list.b && items.length < limit; list = list.b)
    items.push(list.a);
  return items;
}

/** The first items or arguments. Each entry of a Dict gives two: its key, and then its value. */
function _Inspect_items(value: unknown, kind: Kind, limit: number): unknown[] {
  if (kind === Kind.Sequence) return _Inspect_itemsOfSequence(value, limit);
  const items: unknown[] = [];
  if (kind === Kind.Dictionary)
    for (const node of _Inspect_addNodes([], value as DictNode, limit)) items.push(node.b, node.c);
  if (kind === Kind.Constructor)
    for (const name of _Inspect_fieldNames(value, limit + 1))
      if (name !== '$') items.push(_Inspect_field(value, name));
  return items;
}
