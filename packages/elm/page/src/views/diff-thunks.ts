/** Gives a deferred part its content: that of the one which stood in its place, if that would be the same. */
function _View_settle(old: VirtualNode | undefined, next: Thunk): void {
  if (next.computed && (_View_isReusing || next.computed.draw === next.draw)) return;
  const last = _View_isReusing && old && old.$ === Kind.Deferred && old.computed;
  if (last && last.holds < Holds.Unrepeatable && _View_repeats(old as Thunk, next)) next.computed = last;
  else _View_compute(next);
}

/** A thunk of `Html.Lazy` counts as a kind of node, as in Elm. A deferred one does not: it stands for its content. */
function _View_diffThunks(old: VirtualNode | undefined, next: Thunk, place: Place, patches: Patch[]): Holds {
  const isLazy = next.$ === Kind.Lazy;
  const last = old && old.$ === next.$ ? (old as Thunk).computed : undefined;
  if (!isLazy) _View_settle(old, next);
  else if (last && _View_haveSameItems((old as Thunk).keys, next.keys)) next.computed = last;
  // Elm computes its own again even if that was done for another place.
  else if (old || !next.computed) _View_compute(next);
  const computed = next.computed as Computed;

  if (computed !== last) {
    computed.holds |= _View_diff(last ? last.node : old, computed.node, place, patches);
    // Whether Elm looks inside its own thunk depends on the identity of the arguments, which keys do not keep. That
    // shows in fields, and in taggers, since those on both sides of a thunk share one DOM node.
    if (isLazy && (computed.holds || computed.node.$ === Kind.Mapped)) computed.holds = Holds.Unrepeatable;
  } else if (computed.holds && !isLazy) _View_addResets(computed, place, patches);
  return computed.holds;
}
