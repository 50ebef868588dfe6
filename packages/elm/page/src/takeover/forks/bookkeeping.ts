// A fork finds the node to change in its own records, and never by its place in the page.

interface Fork {
  name: 'current' | 'early';
  /** Leaves the records that the fork's `render` would have left. */
  record(root: ForkDraft): void;
}

function _Fork_treeOf(draft: ForkDraft): DrawnTree {
  const node = draft.elmNode as VirtualNode;
  const tree = _VirtualDom_createTNode(draft.elmReal);
  (node.e || []).forEach((child, index) => {
    tree.s[node.$ === Kind.Keyed ? child.a : index] = _Fork_treeOf(draft.elmChildren[index] as ForkDraft);
  });
  return tree;
}

/** It keeps one tree, on the root element. */
const _Fork_CURRENT: Fork = {
  name: 'current',
  record(root) {
    root.elmReal.elmTree = _Fork_treeOf(root);
  },
};

function _Fork_storeInNodes(draft: ForkDraft): void {
  draft.elmChildren.forEach(_Fork_storeInNodes);
  _VirtualDom_storeDomNode(draft.elmNode as VirtualNode, draft.elmReal);
}

/** That of early 2025 keeps, in each virtual node, the elements that the last draw made of it. */
const _Fork_EARLY: Fork = {
  name: 'early',
  record(root) {
    _VirtualDom_renderCount++;
    _Fork_storeInNodes(root);
  },
};
