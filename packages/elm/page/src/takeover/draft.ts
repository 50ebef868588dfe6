/** A node as Elm would draw it, but in a document that loads nothing and knows no custom elements. */
interface Draft extends Dom {
  /** What it was drawn from, and where its messages go. Markdown's content has neither. */
  elmNode?: VirtualNode;
  elm_event_node: Events;
}

function _Takeover_draft(inert: Document, node: VirtualNode, events: Events): Draft {
  const content = _Takeover_force(node);
  let draft: Draft;
  if (content) return _Takeover_draft(inert, content, events);
  if (node.$ === Kind.Mapped) {
    for (events = { j: [], p: events }; node.$ === Kind.Mapped; node = node.k)
      (events.j as unknown[]).push(node.j);
    draft = _Takeover_draft(inert, node, events);
    draft.elm_event_node_ref = events;
    return draft;
  }
  if (node.e) {
    draft = (node.f ? inert.createElementNS(node.f, node.c) : inert.createElement(node.c)) as Draft;
    _VirtualDom_applyFacts(draft, events, node.d);
    node.e.forEach((child) =>
      draft.appendChild(_Takeover_draft(inert, node.$ === Kind.Keyed ? child.b : child, events)),
    );
  } else draft = _VirtualDom_render(node, events) as Draft;
  draft.elmNode = node;
  draft.elm_event_node = events;
  return draft;
}
