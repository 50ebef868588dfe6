// What differs in the kernel of lydell's fork of elm/virtual-dom.

/** Where an event's message goes. `Html.map` puts a function around it. */
type Send = (message: unknown, isSync?: boolean) => void;

interface VirtualNode {
  /** The text, or the key of a keyed child. */
  a: string;
  /** The model of a custom node, and the function that draws it. */
  g: unknown;
  h(model: unknown): Dom;
  /** Computes a thunk's content. */
  m(): VirtualNode;
}

/** The fork's own record of what it drew, since others may change the page. */
interface DrawnTree {
  r: Dom;
  /** The children by their index, or in a keyed node by their key. */
  s: Record<string, DrawnTree>;
}

interface Document {
  /** Tells the run that prerenders a page which fork the drafts in this document are for. */
  elmFork?: Fork['name'];
}

declare function _VirtualDom_applyFacts(dom: Dom, send: Send, before: Facts, facts: Facts | undefined): void;
declare function _VirtualDom_virtualize(dom: Dom): VirtualNode;
declare function _VirtualDom_applyPatches(dom: Dom, before: VirtualNode, node: VirtualNode, send: Send): Dom;

// Only the current fork has this.
declare function _VirtualDom_createTNode(dom: Dom): DrawnTree;

// Only the early one has these.
declare let _VirtualDom_renderCount: number;
declare function _VirtualDom_storeDomNode(node: VirtualNode, dom: Dom): void;
