// Elm's own algorithm, step for step, since it decides which elements are moved, and so which lose their focus.

/** A child that leaves, one that comes, or a pair of them with one key: a move. */
interface Change {
  old?: VirtualNode;
  next?: VirtualNode;
  /** Where `old` is. */
  place?: Place;
  /** Where `next` goes. Nothing for the end. */
  index?: number;
  /** Those of a move. */
  patches: Patch[];
}

interface Reorder {
  /** By key. */
  changes: Record<string, Change | undefined>;
  inserts: Change[];
  patches: Patch[];
}

/** A key can be there more than once. Its nodes are then paired in their order. */
function _View_changeOf({ changes }: Reorder, key: string, side: 'old' | 'next'): Change {
  while (changes[key]?.[side]) key += '_elmW6BL';
  return changes[key] || (changes[key] = { patches: [] });
}

function _View_noteInsert(reorder: Reorder, key: string, { b: node }: KeyedChild, index?: number): void {
  const change = _View_changeOf(reorder, key, 'next');
  change.next = node;
  change.index = index;
  reorder.inserts.push(change);
}

function _View_noteRemoval(reorder: Reorder, key: string, { b: node }: KeyedChild, place: Place): void {
  const change = _View_changeOf(reorder, key, 'old');
  change.old = node;
  change.place = place;
  _View_addPatch(reorder.patches, place, _View_remove, change);
}

function _View_diffKeyed(olds: KeyedChild[], nexts: KeyedChild[], place: Place, patches: Patch[]): Holds {
  const reorder: Reorder = { changes: Object.create(null), inserts: [], patches: [] };
  let holds = Holds.Nothing;
  let from = 0;
  let to = 0;
  let nextAfter: KeyedChild | undefined;

  const keep = ({ b: node }: KeyedChild): void => {
    holds |= _View_diff((olds[from] as KeyedChild).b, node, _View_placeIn(place, from++), reorder.patches);
    to++;
  };
  const remove = (key: string): void =>
    _View_noteRemoval(reorder, key, olds[from] as KeyedChild, _View_placeIn(place, from++));

  while (from < olds.length && to < nexts.length) {
    const oldKey = (olds[from] as KeyedChild).a;
    const next = nexts[to] as KeyedChild;
    if (oldKey === next.a) {
      keep(next);
      continue;
    }
    // Elm looks one child ahead. At the end of the new ones it still holds the last that it saw that way.
    const oldAfter = olds[from + 1];
    const ahead = nexts[to + 1];
    nextAfter = ahead || nextAfter;
    const isOldGone = oldAfter && oldAfter.a === next.a;
    if (ahead && ahead.a === oldKey) {
      // For a swap, the node that moves is filed under the other's key.
      _View_noteInsert(reorder, isOldGone ? oldKey : next.a, next, to++);
      keep(ahead);
      if (isOldGone) remove(oldKey);
    } else if (isOldGone) {
      remove(oldKey);
      keep(next);
    } else if (oldAfter && nextAfter && oldAfter.a === nextAfter.a) {
      remove(oldKey);
      _View_noteInsert(reorder, next.a, next, to++);
      keep(nextAfter);
    } else break;
  }
  while (from < olds.length) remove((olds[from] as KeyedChild).a);
  nexts.slice(to).forEach((next) => _View_noteInsert(reorder, next.a, next));

  reorder.inserts.forEach((change) => {
    holds |= _View_diff(change.old, change.next as VirtualNode, change.place || place, change.patches);
  });
  _View_addPatch(patches, place, _View_reorder, reorder);
  return holds;
}

/** A node that moves to the end has been taken out already. */
function _View_remove(dom: Dom, _events: Events, { next, index, patches }: Change): void {
  if (!next || index !== undefined) (dom.parentNode as Node).removeChild(dom);
  _View_applyAll(patches);
}

function _View_reorder(dom: Dom, events: Events, { inserts, patches }: Reorder): void {
  const domOf = ({ place, next }: Change): Dom =>
    place ? (place.dom as Dom) : _VirtualDom_render(next as VirtualNode, events);
  let end: DocumentFragment | undefined;
  inserts.forEach((change) => {
    if (change.index === undefined)
      (end = end || _VirtualDom_doc.createDocumentFragment()).appendChild(domOf(change));
  });
  _View_applyAll(patches);
  inserts.forEach((change) => {
    if (change.index !== undefined) dom.insertBefore(domOf(change), dom.childNodes[change.index] as Node);
  });
  if (end) dom.appendChild(end);
}
