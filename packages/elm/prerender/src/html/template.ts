// The page that the bundler wrote, as a tree to change.
import { randomUUID } from 'node:crypto';
import {
  defaultTreeAdapter as adapter,
  html,
  parse,
  serialize,
  type DefaultTreeAdapterTypes as Tree,
} from 'parse5';

export type Element = Tree.Element;
export type Child = Tree.ChildNode;

export function attributeOf(element: Element, name: string): string | undefined {
  return element.attrs.find((each) => each.name === name)?.value;
}

export function setAttribute(element: Element, name: string, value: string): void {
  const there = element.attrs.find((each) => each.name === name);
  if (there) there.value = value;
  else element.attrs.push({ name, value });
}

export function textOf({ childNodes }: Element): string {
  return childNodes.map((child) => (adapter.isTextNode(child) ? child.value : '')).join('');
}

export function setText(element: Element, text: string): void {
  element.childNodes = [];
  adapter.insertText(element, text);
}

export function createElement(tag: string, attributes: Record<string, string> = {}): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return adapter.createElement(tag, html.NS.HTML, attrs);
}

/** Without `before`, at the end. */
export function insert(parent: Tree.ParentNode, child: Child, before?: Child): void {
  adapter.detachNode(child);
  if (before) adapter.insertBefore(parent, child, before);
  else adapter.appendChild(parent, child);
}

export function parentOf({ parentNode }: Child): Element | undefined {
  return parentNode && 'tagName' in parentNode ? parentNode : undefined;
}

export function nextOf(child: Child): Child | undefined {
  const siblings = child.parentNode?.childNodes ?? [];
  return siblings[siblings.indexOf(child) + 1];
}

/** Whether it is only white space, or a comment. */
export function isBlank(child: Child): boolean {
  return adapter.isTextNode(child) ? child.value.trim() === '' : adapter.isCommentNode(child);
}

function elementsIn({ childNodes }: Tree.ParentNode): Element[] {
  return childNodes.flatMap((child) => (adapter.isElementNode(child) ? [child, ...elementsIn(child)] : []));
}

export class Template {
  readonly #document: Tree.Document;
  /** Those that the page has at first, in their order. */
  readonly elements: Element[];
  readonly head: Element;
  readonly body: Element;
  /** The HTML that takes the place of each comment of ours. */
  readonly #pieces: string[] = [];
  readonly #token = randomUUID();

  constructor(text: string) {
    this.#document = parse(text, { sourceCodeLocationInfo: true });
    this.elements = elementsIn(this.#document);
    // The parser makes a head for every page, and a body or a frameset.
    this.head = this.all('head')[0] as Element;
    this.body = (this.all('body')[0] ?? this.all('frameset')[0]) as Element;
  }

  all(tag: string): Element[] {
    return this.elements.filter((each) => each.tagName === tag && each.namespaceURI === html.NS.HTML);
  }

  /** A node that is printed as this very text. */
  raw(text: string): Child {
    return adapter.createCommentNode(`${this.#token} ${this.#pieces.push(text) - 1}`);
  }

  /** jsdom reads a `noscript` as a browser without scripts does, and would find more elements. */
  printWithoutNoscripts(): string {
    return serialize(this.#document, {
      treeAdapter: {
        ...adapter,
        getChildNodes: (node) => (node.nodeName === 'noscript' ? [] : node.childNodes),
      },
    });
  }

  print(): string {
    // parse5 prints only the name of a doctype, on whose rest the page's layout can depend.
    const doctype = this.#document.childNodes.find(adapter.isDocumentTypeNode);
    const ids = doctype?.publicId
      ? ` PUBLIC "${doctype.publicId}"${doctype.systemId && ` "${doctype.systemId}"`}`
      : '';
    return serialize(this.#document)
      .replace(/<!DOCTYPE [^>]*/, (start) => start + ids)
      .replace(
        new RegExp(`<!--${this.#token} (\\d+)-->`, 'g'),
        (_, index: string) => this.#pieces[Number(index)] ?? '',
      );
  }
}
