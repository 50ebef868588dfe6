// Prints a view as HTML that the parser turns into the same tree, but for wrappers that the take-over removes.
import { attributesOf, printAttributes, type Attributes } from './attributes';
import { childrenOf, factsOf, isElement, isHtml, MARK, type Draft } from './draft';
import { escapeHtml, escapeStylesheet } from './escape';
import { VOID_TAGS, type Context, type Step } from './nesting';

/**
 * - `adopt`: the app takes the element over.
 * - `redraw`: the element shows until the app has made its own.
 * - `stand-in`: the same, under another tag, since its own code must not run yet.
 */
export type Handling = 'adopt' | 'redraw' | 'stand-in';

export type HandlingOf = (draft: Draft) => Handling;

/** Their content would run, or is not read as text. */
const NEVER_WRITTEN = ['script', 'plaintext'];
const WRITTEN_EMPTY = ['iframe', 'noembed', 'noframes', 'xmp', 'template'];

/** The parser drops a line break that follows their start tag. */
const DROP_FIRST_BREAK = ['pre', 'listing', 'textarea'];

/** An element sends these by itself, and may have done so before the app listens. */
const EVENTS_OF_LOADING = /^(load|error|loadstart|loaded(meta)?data|durationchange|canplay(through)?)$/;

export function stepOf(node: Node): Step {
  if (isElement(node)) return { tag: node.localName, namespace: node.namespaceURI ?? undefined };
  return { tag: /[^ \t\n\f]/.test(node.textContent ?? '') ? '#text' : '#space' };
}

export class ViewPrinter {
  constructor(readonly handlingOfSpecial: HandlingOf) {}

  handlingOf(draft: Draft): Handling {
    const handling = this.handlingOfSpecial(draft);
    const waitsForLoading = Object.keys(factsOf(draft).a0 ?? {}).some((name) => EVENTS_OF_LOADING.test(name));
    return handling === 'adopt' && waitsForLoading ? 'redraw' : handling;
  }

  /** Siblings, as they are to stand in `context`. */
  nodes(nodes: Node[], context: Context): string {
    let text = '';
    let open: Step[] = [];
    for (const node of nodes) {
      const isWritten = isElement(node)
        ? !NEVER_WRITTEN.includes(node.localName.toLowerCase())
        : node.nodeType === node.TEXT_NODE && node.textContent !== '';
      if (!isWritten) continue;
      const fit = context.fit(stepOf(node));
      const wrappers = fit?.wrappers ?? [];
      if (wrappers !== open) text += endTags(open) + startTags(wrappers);
      open = wrappers;
      if (!isElement(node)) text += fit ? escapeHtml(node.textContent ?? '') : '';
      // What a form in a form holds can still be shown.
      else text += fit ? this.element(node, fit.inside) : this.nodes(childrenOf(node), context);
    }
    return text + endTags(open);
  }

  element(draft: Draft, inside: Context, attributes: Attributes = attributesOf(draft)): string {
    const handling = this.handlingOf(draft);
    if (handling !== 'adopt') attributes.set(MARK, '');
    const tag = handling === 'stand-in' ? 'elm-stand-in' : draft.localName;
    const startTag = `<${tag}${printAttributes(attributes)}>`;
    if (isHtml(draft, ...VOID_TAGS)) return startTag;
    const content = this.#contentOf(draft, inside);
    const spareBreak = content.startsWith('\n') && isHtml(draft, ...DROP_FIRST_BREAK) ? '\n' : '';
    return `${startTag}${spareBreak}${content}</${tag}>`;
  }

  #contentOf(draft: Draft, inside: Context): string {
    if (isHtml(draft, ...WRITTEN_EMPTY)) return '';
    if (!isHtml(draft, 'style', 'textarea')) return this.nodes(childrenOf(draft), inside);
    const texts = childrenOf(draft).filter((child) => child.nodeType === child.TEXT_NODE);
    const text = texts.map((child) => child.textContent).join('');
    if (isHtml(draft, 'style')) return escapeStylesheet(text);
    return escapeHtml('value' in factsOf(draft) ? (draft as HTMLTextAreaElement).value : text);
  }
}

function startTags(wrappers: Step[]): string {
  // Without an `svg` around them, Elm's shapes would not show either.
  return wrappers.map(({ tag }) => `<${tag} ${MARK}${tag === 'svg' ? ' display="none"' : ''}>`).join('');
}

function endTags(wrappers: Step[]): string {
  return wrappers.reduce((text, { tag }) => `</${tag}>${text}`, '');
}
