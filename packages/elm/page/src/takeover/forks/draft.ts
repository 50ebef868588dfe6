interface ForkDraft extends Draft {
  /** Markdown's content has none of these, and nor has a text that a property made. */
  elmSend: Send;
  elmChildren: ForkDraft[];
  /** The node of the page, once there is one. */
  elmReal: Dom;
}

function _Fork_divertLink(dom: Dom, node: Partial<VirtualNode>): void {
  if (_VirtualDom_divertHrefToApp && node.c === 'a')
    dom.addEventListener('click', _VirtualDom_divertHrefToApp(dom));
}

/** One node without its children. The fork's own `render` would also take note of it. */
function _Fork_draw(owner: Document, node: VirtualNode, send: Send): Dom {
  if (node.$ === Kind.Text) return owner.createTextNode(node.a) as Node as Dom;
  let dom: Dom;
  if (node.$ === Kind.Custom) dom = owner.adoptNode(node.h(node.g));
  else dom = (node.f ? owner.createElementNS(node.f, node.c) : owner.createElement(node.c)) as Dom;
  _Fork_divertLink(dom, node);
  _VirtualDom_applyFacts(dom, send, {}, node.d);
  return dom;
}

function _Fork_draft(inert: Document, node: VirtualNode, send: Send): ForkDraft {
  if (node.$ === Kind.Thunk) return _Fork_draft(inert, node.k || (node.k = node.m()), send);
  if (node.$ === Kind.Mapped) {
    const tagger = node.j as (message: unknown) => unknown;
    return _Fork_draft(inert, node.k, (message, isSync) => send(tagger(message), isSync));
  }
  const draft = _Fork_draw(inert, node, send) as ForkDraft;
  draft.elmNode = node;
  draft.elmSend = send;
  draft.elmChildren = (node.e || []).map((child) =>
    draft.appendChild(_Fork_draft(inert, node.$ === Kind.Keyed ? child.b : child, send)),
  );
  return draft;
}
