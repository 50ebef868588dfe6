// Values that a held message sends back out through a port. An object cannot both be itself and have its old
// contents. So plain data that has changed goes out as a copy, and all else as itself.

/** A port's command with its moment, since the port may send it later. */
interface Dated {
  parcelElmPast: Past;
  value: unknown;
}

/** A plain object or array in a value that goes out. */
interface Piece {
  fields: Fields;
  holders: Piece[];
  copy?: Fields;
}

function _Lazy_dateCommand(value: unknown): unknown {
  return _Lazy_past ? { parcelElmPast: _Lazy_past, value } : value;
}

function _Lazy_convertCommand(convert: (value: unknown) => unknown, command: unknown): unknown {
  if (!_Lazy_isObject(command) || !Object.prototype.hasOwnProperty.call(command, 'parcelElmPast'))
    return convert(command);
  const { parcelElmPast, value } = command as unknown as Dated;
  return _Lazy_during(parcelElmPast, () => _Lazy_withOldContents(convert(value)));
}

function _Lazy_withOldContents(root: unknown): unknown {
  const pieces = new Map<unknown, Piece>();
  const queue: Piece[] = [];
  const outdated: Piece[] = [];

  function reach(value: unknown, holder?: Piece): void {
    if (!_Lazy_isObject(value)) return;
    let piece = pieces.get(value);
    if (!piece) {
      const contents = _Lazy_contentsThen(value);
      if (contents === null || !_Lazy_isPlain(value)) return;
      piece = { fields: contents ? contents.own : value, holders: [] };
      pieces.set(value, piece);
      queue.push(piece);
      if (contents && !_Lazy_hasSameFields(contents.own, value)) outdated.push(piece);
    }
    if (holder) piece.holders.push(holder);
  }

  function oldOf(value: unknown): unknown {
    const piece = pieces.get(value);
    return (piece && piece.copy) || value;
  }

  reach(root);
  for (let piece = queue.pop(); piece; piece = queue.pop())
    for (const name of Object.keys(piece.fields)) reach(piece.fields[name], piece);
  // Whatever holds a copy must be a copy too.
  for (let piece = outdated.pop(); piece; piece = outdated.pop()) {
    if (piece.copy) continue;
    piece.copy = _Lazy_emptyLike(piece.fields);
    for (const holder of piece.holders) outdated.push(holder);
  }
  pieces.forEach(({ fields, copy }) => {
    if (copy) for (const name of Object.keys(fields)) _Lazy_setField(copy, name, oldOf(fields[name]));
  });
  return oldOf(root);
}
