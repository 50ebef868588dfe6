// What this code uses of Elm's kernel. It is joined into one script, which is ES5.
// A build takes what it needs of that, which without a fork must stay under 1 kB gzipped.

declare const enum Kind {
  Text = 0,
  Keyed = 2,
  Custom = 3,
  Mapped = 4,
  Thunk = 5,
}

/** Properties by name, and an object each for events, styles and attributes. */
type Facts = Record<string, unknown>;

/** Each kind of node has only some of these fields. */
interface VirtualNode {
  $: number;
  /** The tag. */
  c: string;
  d?: Facts;
  /** The children. In a keyed node they are pairs, with the child under `b`. */
  e?: VirtualNode[];
  b: VirtualNode;
  /** The namespace. */
  f?: string;
  /** The function of `Html.map`, and its content. */
  j: unknown;
  k: VirtualNode;
}

/** Where an event's message goes: the app's own function, or the taggers `j` and then their parent. */
interface Events {
  j?: unknown[];
  p?: Events;
}

interface Dom extends HTMLElement {
  elm_event_node_ref?: Events;
  /** Chromium and Firefox move an element with its scroll offsets, focus and frames. */
  moveBefore?(node: Node, before: Node | null): void;
  /** What the visitor has made of a field. */
  elmFacts?: Facts;
  [property: string]: unknown;
}

interface Window {
  /** Only the run that prerenders a page has this. */
  elmView?(draft: Draft, mount: Dom): void;
}

declare const _VirtualDom_divertHrefToApp: ((link: Dom) => EventListener) | 0 | undefined;
declare function _VirtualDom_render(node: VirtualNode, events: Events): Dom;
declare function _VirtualDom_applyFacts(dom: Dom, events: Events, facts: Facts | undefined): void;

/** What a thunk gives, and nothing for any other node. The build writes it, since that differs by renderer. */
declare function _Takeover_force(node: VirtualNode): VirtualNode | undefined;
