// Puts the view of a document or an application into the body, beside what the page has there.
import { childrenOf, forkOf, isElement, isHtml, MARK, OWN_MARK } from './draft';
import { IN_BODY } from './nesting';
import {
  attributeOf,
  createElement,
  insert,
  isBlank,
  setAttribute,
  type Child,
  type Template,
} from './template';
import type { ViewPrinter } from './view';

export const HIDDEN = 'display:none!important';

/** Until the app removes them they are kept out of sight, since scripts may read them. */
function hide({ body }: Template, children: Child[], marks: Record<string, string>): void {
  const hidden = createElement('div', { hidden: '', style: HIDDEN, ...marks });
  insert(body, hidden, children[0]);
  for (const child of children) insert(hidden, child);
}

/** Elm will remove all that the body has. */
function replaceAll(template: Template, html: string, marks: Record<string, string>): void {
  const { body } = template;
  const rest = [...body.childNodes];
  if (rest.some((child) => !isBlank(child) && child.nodeName !== 'script')) hide(template, rest, marks);
  insert(body, template.raw(html), body.childNodes[0]);
}

/** Whether it is or holds a script that may run before the rest of the page is there. */
function mayStartEarly(child: Child): boolean {
  if (!('tagName' in child)) return false;
  if (child.tagName !== 'script') return child.childNodes.some(mayStartEarly);
  const has = (name: string): boolean => attributeOf(child, name) !== undefined;
  const type = attributeOf(child, 'type') ?? '';
  if (type === 'module') return has('async');
  return /^$|script/i.test(type) && (has('async') || !has('src') || !has('defer'));
}

function isReplacedByFork(child: Child): boolean {
  return 'tagName' in child ? attributeOf(child, OWN_MARK) !== undefined : child.nodeName === '#text';
}

/**
 * The current fork draws each node in the place of the next text or marked element, and the others at the end. All
 * else stays. But a script can only find a view that stands before it.
 */
function fillAsFork(template: Template, pieces: string[]): void {
  const { body } = template;
  const children = [...body.childNodes];
  const script = children.find(mayStartEarly);
  const places = children.slice(0, script && children.indexOf(script)).filter(isReplacedByFork);
  pieces.forEach((html, index) => insert(body, template.raw(html), places[index] ?? script));
  for (const child of children.filter(isReplacedByFork)) {
    if (isBlank(child)) body.childNodes.splice(body.childNodes.indexOf(child), 1);
    else hide(template, [child], { [MARK]: '' });
  }
}

export function fillBody(template: Template, draft: Node, printer: ViewPrinter): void {
  const nodes = isElement(draft) && isHtml(draft, 'body') ? childrenOf(draft) : [draft];
  const fork = forkOf(draft);
  if (fork) setAttribute(template.body, OWN_MARK, 'root');
  if (fork === 'current')
    fillAsFork(
      template,
      nodes.map((node) => printer.nodes([node], IN_BODY)),
    );
  else replaceAll(template, printer.nodes(nodes, IN_BODY), fork ? { [MARK]: '' } : {});
}
