// Elm can put any element into any other. HTML's parser cannot: it closes a `p` at a `div`, adds a `tbody`, and moves
// text out of a table. So each nesting is tried on a parser, and gets wrappers if it does not come out as it went in.
import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { HTML_NAMESPACE } from './draft';

export interface Step {
  /** `#text` for text, and `#space` for text that has only white space. */
  tag: string;
  namespace?: string;
}

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const html = (...tags: string[]): Step[] => tags.map((tag) => ({ tag, namespace: HTML_NAMESPACE }));

const svg = (tag: string): Step[] => [{ tag, namespace: SVG_NAMESPACE }];

/** To where any HTML may stand. Inside an `object`, the parser forgets that it is in a paragraph, a link or a button. */
const WAYS_OUT = [
  [],
  html('td'),
  html('tr', 'td'),
  html('tbody', 'tr', 'td'),
  html('object'),
  svg('foreignObject'),
];

/** From there to where rows, cells and shapes may stand. */
const WAYS_IN = [[], html('table'), html('table', 'tbody'), html('table', 'tbody', 'tr'), svg('svg')];

/** The shortest first. */
const WRAPPERS = [
  ...[html('tbody'), html('tr'), html('colgroup'), html('tbody', 'tr')],
  ...WAYS_OUT.flatMap((out) => WAYS_IN.map((into) => [...out, ...into])),
].sort((a, b) => a.length - b.length);

/** Browsers' parsers nest 512 elements at most. */
const MAX_DEPTH = 500;

const TEXTS = new Map([
  ['#text', 'x'],
  ['#space', ' '],
]);

export const VOID_TAGS =
  'area base basefont bgsound br col embed hr img input keygen link meta param source track wbr'.split(' ');

/** A comment after each end tag shows whether the element around it was still open. */
function write([step, ...inner]: Step[]): string {
  if (!step) return '';
  const { tag, namespace } = step;
  const isVoid = namespace === HTML_NAMESPACE && VOID_TAGS.includes(tag);
  return TEXTS.get(tag) ?? `<${tag}>${write(inner)}${isVoid ? '' : `</${tag}>`}<!---->`;
}

function parsesAsWritten(steps: Step[]): boolean {
  // A browser that runs scripts reads all of a `noscript` as text, so only the others can misread it.
  const page = parse(`<!doctype html><body>${write(steps)}`, { scriptingEnabled: false });
  let parent = (page.childNodes[1] as Tree.Element).childNodes[1] as Tree.Element;
  return steps.every(({ tag, namespace }) => {
    const names = parent.childNodes.map(({ nodeName }) => nodeName).join();
    if (TEXTS.has(tag)) return names === '#text';
    parent = parent.childNodes[0] as Tree.Element;
    return names === `${tag},#comment` && parent.namespaceURI === namespace;
  });
}

export interface Fit {
  /** The same list for children that can share them. */
  wrappers: Step[];
  inside: Context;
}

/** A place in the body, known by the elements that are open there. */
export class Context {
  readonly #fits = new Map<string, Fit | undefined>();

  constructor(readonly open: Step[]) {}

  /** Nothing if no HTML can give this child here. */
  fit(child: Step): Fit | undefined {
    const key = `${child.tag} ${child.namespace}`;
    if (!this.#fits.has(key)) this.#fits.set(key, this.#findFit(child));
    return this.#fits.get(key);
  }

  #findFit(child: Step): Fit | undefined {
    const wouldEndOuter = child.tag === 'noscript' && this.open.some(({ tag }) => tag === 'noscript');
    if (wouldEndOuter || this.open.length > MAX_DEPTH) return undefined;
    const wrappers = WRAPPERS.find((each) => parsesAsWritten([...this.open, ...each, child]));
    return wrappers && { wrappers, inside: new Context([...this.open, ...wrappers, child]) };
  }
}

export const IN_BODY = new Context([]);
