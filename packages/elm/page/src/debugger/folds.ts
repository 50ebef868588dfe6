// What is open in the window. Elm notes that in a copy of the whole value, which it makes again for each message.
// We keep only the ways to what is open, and change them by Elm's rules. So a message costs what was opened.

/** A value without one is closed, and so is all in it. */
interface Fold {
  kind: Kind;
  isOpen: boolean;
  /** How many pages of it are shown. */
  pages: number;
  /** By the name of a field, or by the position in `_Inspect_items`. */
  inside: Record<string, Fold | undefined>;
}

/** In characters, fields or items. No record that Elm code declares is likely to need a second page. */
function _Inspect_pageSize(kind: Kind): number {
  if (kind === Kind.Text) return 10000;
  return kind === Kind.Record || kind === Kind.Constructor ? 1000 : 100;
}

function _Inspect_fold(kind: Kind, isOpen: boolean, pages: number): Fold {
  return { kind, isOpen, pages, inside: Object.create(null) };
}

function _Inspect_foldFor(kind: Kind, fold: Fold | undefined): Fold {
  return fold?.kind === kind ? fold : _Inspect_fold(kind, false, 1);
}

/** The value is open, and so are the small children on its first page, but for the keys of a Dict. */
function _Inspect_firstFold(value: unknown): Fold {
  const kind = _Inspect_kindOf(value);
  const fold = _Inspect_fold(kind, true, 1);
  const openIfSmall = (child: unknown, place: string | number): void => {
    const childKind = _Inspect_kindOf(child);
    if (_Inspect_isSmall(child, childKind)) fold.inside[place] = _Inspect_fold(childKind, true, 1);
  };
  const limit = _Inspect_pageSize(kind);
  if (kind === Kind.Record)
    for (const name of _Inspect_fieldNames(value, limit)) openIfSmall(_Inspect_field(value, name), name);
  _Inspect_items(value, kind, limit).forEach((item, position) => {
    if (kind !== Kind.Dictionary || position % 2 === 1) openIfSmall(item, position);
  });
  return fold;
}

/** What stays open when `value` takes the place of the last one: all that is still there, and of the same kind. */
function _Inspect_keptFold(fold: Fold | undefined, value: unknown): Fold | undefined {
  if (fold?.kind !== _Inspect_kindOf(value)) return undefined;
  const { kind, inside } = fold;
  const kept = _Inspect_fold(kind, fold.isOpen, fold.pages);
  // Elm closes all that is in a Dict.
  const places = kind === Kind.Dictionary ? [] : Object.keys(inside);
  const limit = _Inspect_pageSize(kind);
  const hasItems = kind !== Kind.Record && places.length > 0;
  // Keys that are numbers come in their order.
  const owner = hasItems
    ? _Inspect_items(value, kind, Math.min(Number(places[places.length - 1]) + 1, limit))
    : value;
  let isNeeded = kept.isOpen || kept.pages > 1;
  for (const place of places) {
    // The way to a later page can be long, so what is open there is checked only when it is drawn.
    const isFar = hasItems && Number(place) >= limit;
    const child = isFar ? inside[place] : _Inspect_keptFold(inside[place], _Inspect_field(owner, place));
    if (!child) continue;
    kept.inside[place] = child;
    isNeeded = true;
  }
  return isNeeded ? kept : undefined;
}

function _Inspect_clickedFold(before: Fold | undefined, value: unknown, click: Click): Fold {
  const kind = _Inspect_kindOf(value);
  const { isOpen, pages, inside } = _Inspect_foldFor(kind, before);
  const fold = _Inspect_fold(kind, isOpen, pages);
  for (const place in inside) fold.inside[place] = inside[place];
  const passOn = (inner: Click, place: string, owner: unknown): void => {
    // The line that offers more items is drawn as one of them.
    if (inner.$ === 'MoreItems') fold.pages++;
    else fold.inside[place] = _Inspect_clickedFold(inside[place], _Inspect_field(owner, place), inner);
  };
  if (click.$ === 'Toggle') fold.isOpen = !isOpen;
  else if (click.$ === 'MoreText') fold.pages++;
  else if (click.$ === 'Field' && kind === Kind.Record) passOn(click.b, click.a, value);
  else if (click.$ === 'Index' && kind !== Kind.Record) {
    const position = { None: click.b, Key: 2 * click.b, Value: 2 * click.b + 1 }[click.a.$];
    passOn(click.c, String(position), _Inspect_items(value, kind, click.b + 1));
  }
  return fold;
}
