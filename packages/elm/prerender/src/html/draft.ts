/** What the page's take-over hands over: a view as plain elements, on which no custom element's code has run. */
export interface Draft extends HTMLElement {
  /** Elm's own node, whose `d` holds the facts. Markdown's content has none. */
  elmNode?: { d?: Facts };
}

/** Properties by name, and an object for each other category. */
export interface Facts {
  /** Event handlers. */
  a0?: Record<string, unknown>;
  /** Styles. */
  a1?: Record<string, string>;
  /** Attributes. */
  a3?: Record<string, string>;
  [property: string]: unknown;
}

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The attribute by which the take-over finds its way. Its values are described in the page package's start.ts. */
export const MARK = 'data-adopt';

/** By this one lydell's forks tell a view's elements from those of others. The page package's strangers.ts has our values. */
export const OWN_MARK = 'data-elm';

/** Which fork of elm/virtual-dom will take this node over, if any. */
export function forkOf({ ownerDocument }: Node): 'current' | 'early' | undefined {
  return (ownerDocument as { elmFork?: 'current' | 'early' } | null)?.elmFork;
}

export function factsOf(draft: Draft): Facts {
  return draft.elmNode?.d ?? {};
}

export function propertiesOf(draft: Draft): [string, unknown][] {
  return Object.entries(factsOf(draft)).filter(([name]) => !/^a\d$/.test(name));
}

export function isElement(node: Node): node is Draft {
  return node.nodeType === node.ELEMENT_NODE;
}

export function isHtml(draft: Draft, ...tags: string[]): boolean {
  return draft.namespaceURI === HTML_NAMESPACE && tags.includes(draft.localName);
}

export function isCustom(draft: Draft): boolean {
  return draft.namespaceURI === HTML_NAMESPACE && draft.localName.includes('-');
}

/** `childNodes` is a live list, which is slow to make and to read. */
export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
