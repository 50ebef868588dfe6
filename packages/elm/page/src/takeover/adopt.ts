/** The node that takes the draft's place in the page: its twin, made the same, or else a new one. */
function _Takeover_realize(draft: Draft, twin: Dom | false | undefined): Dom {
  if (twin && twin.tagName) _Takeover_adopt(draft, twin);
  const dom =
    twin ||
    (draft.elmNode ? _VirtualDom_render(draft.elmNode, draft.elmEvents) : (draft.cloneNode(true) as Dom));
  dom.elm_event_node_ref = draft.elm_event_node_ref;
  return dom;
}

function _Takeover_adopt(draft: Draft, dom: Dom): void {
  const given = (draft.elmNode && draft.elmNode.d) || {};
  // A page's security policy may have kept the `style` attribute from working.
  _VirtualDom_applyFacts(dom, draft.elmEvents, { a1: given.a1 });
  Array.from(dom.attributes).forEach(
    (each) => draft.hasAttribute(each.name) || dom.removeAttribute(each.name),
  );
  Array.from(draft.attributes).forEach(
    (each) => dom.getAttribute(each.name) === each.value || dom.setAttributeNode(each.cloneNode() as Attr),
  );

  const twins = _Takeover_pair(draft, dom);
  (Array.from(draft.childNodes) as Draft[]).forEach((child, index) => {
    let there: Dom;
    while ((there = dom.childNodes[index] as Dom) && twins.get(child) && !twins.get(there)) there.remove();
    const real = _Takeover_realize(
      child,
      twins.get(child) || (!child.tagName && child.isEqualNode(there) && there),
    );
    if (real !== there) dom.insertBefore(real, there);
  });
  while (dom.childNodes[draft.childNodes.length]) (dom.childNodes[draft.childNodes.length] as Dom).remove();

  // Only what still differs is set. Setting `src` again would load a frame or a video anew.
  const facts: Facts = { a0: given.a0 };
  for (const name in given)
    if (dom[name] !== draft[name] && !(name in (dom.elmFacts || {})))
      facts[name] = (draft.hasAttribute(name) ? given : draft)[name];
  if (_VirtualDom_divertHrefToApp && draft.elmNode && draft.elmNode.c === 'a')
    dom.addEventListener('click', _VirtualDom_divertHrefToApp(dom));
  _VirtualDom_applyFacts(dom, draft.elmEvents, facts);
}
