function _Fork_create(draft: ForkDraft): Dom {
  if (!draft.elmNode) return draft.cloneNode(true) as Dom;
  const dom = _Fork_draw(document, draft.elmNode, draft.elmSend);
  draft.elmChildren.forEach((child) => dom.appendChild(_Fork_realize(child, false)));
  return dom;
}

/** The node that takes the draft's place in the page: its twin, made the same, or else a new one. */
function _Fork_realize(draft: ForkDraft, twin: Dom | false | null): Dom {
  if (twin && twin.tagName) _Fork_adopt(draft, twin);
  return (draft.elmReal = twin || _Fork_create(draft));
}

/** The first node of the view, from this one on. */
function _Fork_skipStrangers(node: Node | null): Dom | null {
  while (node && !_Fork_isOwn(node as Dom)) node = node.nextSibling;
  return node as Dom | null;
}

/** Gives the next node of the view. */
function _Fork_drop(node: Dom): Dom | null {
  const next = _Fork_skipStrangers(node.nextSibling);
  node.remove();
  return next;
}

function _Fork_adoptChildren(draft: ForkDraft, dom: Dom): void {
  _Fork_dropTranslations(draft, dom);
  const twins: Twins = new Map();
  // As its own twin, a stranger is paired with no draft.
  _Fork_childrenOf(dom).forEach((child) => _Fork_isOwn(child) || twins.set(child, child));
  _Takeover_pair(draft, dom, twins);

  let there = _Fork_skipStrangers(dom.firstChild);
  (_Fork_childrenOf(draft) as ForkDraft[]).forEach((child) => {
    const twin = twins.get(child);
    while (there && twin && !twins.has(there)) there = _Fork_drop(there);
    // A text is kept if the same one is in its place.
    const real = _Fork_realize(child, twin || (!child.tagName && child.isEqualNode(there) && there));
    if (real === there) there = _Fork_skipStrangers(there.nextSibling);
    else dom.insertBefore(real, there);
  });
  while (there) there = _Fork_drop(there);
}

function _Fork_adopt(draft: ForkDraft, dom: Dom): void {
  const node: Partial<VirtualNode> = draft.elmNode || {};
  const facts = node.d || {};
  // Removing a child can send events, so the listeners come after.
  _Fork_adoptChildren(draft, dom);
  _Fork_divertLink(dom, node);
  // The events, and the styles too, since a page's security policy may have kept the attribute from working.
  _VirtualDom_applyFacts(dom, draft.elmSend, {}, { a0: facts.a0, a1: facts.a1 });
  _Takeover_copyFacts(draft, dom, facts);
}
