/** The node that takes the draft's place in the page: its twin, made the same, or else a new one. */
function _Takeover_realize(draft: Draft, twin: Dom | false | undefined): Dom {
  if (twin && twin.tagName) _Takeover_adopt(draft, twin, new Map());
  const dom =
    twin ||
    (draft.elmNode
      ? _VirtualDom_render(draft.elmNode, draft.elm_event_node)
      : (draft.cloneNode(true) as Dom));
  dom.elm_event_node_ref = draft.elm_event_node_ref;
  return dom;
}

function _Takeover_adoptChildren(draft: Draft, dom: Dom, twins: Twins): void {
  _Takeover_pair(draft, dom, twins);
  (Array.from(draft.childNodes) as Draft[]).forEach((child, index) => {
    let there: Dom;
    while ((there = dom.childNodes[index] as Dom) && twins.get(child) && !twins.get(there)) there.remove();
    // A text is kept if the same one is in its place.
    const real = _Takeover_realize(
      child,
      twins.get(child) || (!child.tagName && child.isEqualNode(there) && there),
    );
    if (real !== there) dom.insertBefore(real, there);
  });
  while (dom.childNodes[draft.childNodes.length]) (dom.childNodes[draft.childNodes.length] as Dom).remove();
}

function _Takeover_adopt(draft: Draft, dom: Dom, twins: Twins): void {
  const node: Partial<VirtualNode> = draft.elmNode || {};
  const facts = node.d || {};
  // Removing a child can send events, so the listeners come after.
  _Takeover_adoptChildren(draft, dom, twins);
  if (_VirtualDom_divertHrefToApp && node.c === 'a')
    dom.addEventListener('click', _VirtualDom_divertHrefToApp(dom));
  // The events, and the styles too, since a page's security policy may have kept the attribute from working.
  _VirtualDom_applyFacts(dom, draft.elm_event_node, { a0: facts.a0, a1: facts.a1 });
  _Takeover_copyFacts(draft, dom, facts);
}

/** Only what differs is set. Setting `src` again would load a frame or a video anew. */
function _Takeover_copyFacts(draft: Draft, dom: Dom, facts: Facts): void {
  Array.from(dom.attributes).forEach(
    (each) => draft.hasAttribute(each.name) || dom.removeAttribute(each.name),
  );
  Array.from(draft.attributes).forEach(
    (each) => dom.getAttribute(each.name) === each.value || dom.setAttributeNode(each.cloneNode() as Attr),
  );
  // A category such as `a0` differs only in a form with a field of that name, where an assignment would throw.
  for (const name in facts)
    if (dom[name] !== draft[name] && !(name in (dom.elmFacts || {})))
      Reflect.set(dom, name, (draft.hasAttribute(name) ? facts : draft)[name]);
}
