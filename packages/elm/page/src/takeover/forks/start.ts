/** As `_Takeover_replay`. */
function _Fork_replay(field: Dom, changed: string): void {
  queueMicrotask(() => {
    _Takeover_withInner(field).forEach((part) =>
      _VirtualDom_applyFacts(part, () => {}, {}, part.elmFacts || {}),
    );
    _Takeover_sendEvents(field, changed);
  });
}

/** The prerendered root for this mount node, by the marks that `_Takeover_start` describes. */
function _Fork_findView(mount: Dom): Dom | undefined {
  if (!mount.tagName) return undefined;
  const number = mount.getAttribute('data-adopt');
  // Somebody may have put an element around it.
  const selector = number ? '[data-adopt=of' + number + ']' : ':scope>[data-adopt=of]';
  const old = (mount.parentNode || mount).querySelector<Dom>(selector) || mount;
  return old !== mount || old.getAttribute('data-elm') === 'root' ? old : undefined;
}

/** As `_Takeover_start`, but it gives nothing and leaves the page alone if that has no view for this node. */
function _Fork_takeOver(
  mount: Dom,
  node: VirtualNode,
  send: Send,
  replay: Replay,
  fork: Fork,
): Dom | undefined {
  const old = _Fork_findView(mount);
  if (!old && !window.elmView) return undefined;
  const inert = document.cloneNode() as Document;
  inert.elmFork = fork.name;
  // A lazy module's check may throw here, so the page is not touched before.
  const draft = _Fork_draft(inert, node, send);
  if (window.elmView) window.elmView(draft, mount);
  if (!old) return undefined;

  const inner = _Takeover_withInner(old);
  inner.forEach((dom) => {
    if (/^(input|select|textarea)$/i.test(dom.tagName) && dom.hasAttribute('data-elm'))
      _Takeover_noteChange(dom, replay);
  });
  // From the inside out, so that a wrapper around a wrapper is seen as one.
  inner
    .slice(1)
    .reverse()
    .forEach((dom) => _Fork_isWrapper(dom) && _Fork_unwrap(dom));
  _Fork_claimChildren(old);
  const root = _Fork_realize(draft, old.tagName === draft.tagName && old);
  fork.record(draft);
  if (root !== old) old.replaceWith(root);
  if (mount !== old) mount.remove();
  _Takeover_switchStylesheets();
  return root;
}

/** Without a prerendered view, the fork starts as it always does. Its `diff` only hands the new node on. */
function _Fork_start(mount: Dom, node: VirtualNode, send: Send, fork: Fork): Dom {
  return (
    _Fork_takeOver(mount, node, send, _Fork_replay, fork) ||
    _VirtualDom_applyPatches(mount, _VirtualDom_virtualize(mount), node, send)
  );
}
