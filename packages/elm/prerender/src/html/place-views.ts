// Puts each view into the page so that the page's script still finds the node that it starts the app on.
import { attributesOf, markedAsRoot, printAttributes } from './attributes';
import { fillBody, HIDDEN } from './body';
import { HTML_NAMESPACE, isElement, MARK, type Draft } from './draft';
import { IN_BODY, type Context } from './nesting';
import {
  attributeOf,
  insert,
  isBlank,
  nextOf,
  parentOf,
  setAttribute,
  type Child,
  type Element,
  type Template,
} from './template';
import { stepOf, type ViewPrinter } from './view';

/** An app starts on an element of the page, or on one that a script has put into such an element. */
export type Mount = { element: Element } | { parent: Element; before: Child | undefined };

export interface View {
  draft: Node;
  mount: Mount;
}

function contextIn(element: Element | undefined): Context | undefined {
  if (!element) return undefined;
  if (element.tagName === 'body') return IN_BODY;
  return contextIn(parentOf(element))?.fit({ tag: element.tagName, namespace: element.namespaceURI })?.inside;
}

/** Where the root itself can be written and adopted, the context inside it. */
function insideRoot(draft: Node, context: Context, printer: ViewPrinter): Context | undefined {
  if (!isElement(draft) || printer.handlingOf(draft) !== 'adopt') return undefined;
  const fit = context.fit(stepOf(draft));
  return fit?.wrappers.length === 0 ? fit.inside : undefined;
}

/** One element as both the mount node and the root, as in Elm. Nothing if it would not look or read like both. */
function printAsMount(
  draft: Draft,
  mount: Element,
  inside: Context,
  printer: ViewPrinter,
): string | undefined {
  const attributes = attributesOf(draft);
  const fits = mount.attrs.every(
    ({ name, value }) =>
      attributes.get(name) === value || (/^(id$|data-)/.test(name) && !attributes.has(name)),
  );
  if (!fits || mount.tagName !== draft.localName || !mount.childNodes.every(isBlank)) return undefined;
  for (const { name, value } of mount.attrs) attributes.set(name, value);
  return printer.element(draft, inside, markedAsRoot(draft, attributes));
}

/** A root that cannot carry the mark, such as a text, gets an element around it, and is drawn anew. */
function printMarked(draft: Node, mark: string, context: Context, printer: ViewPrinter): string {
  const inside = insideRoot(draft, context, printer);
  if (inside && isElement(draft))
    return printer.element(draft, inside, markedAsRoot(draft, attributesOf(draft).set(MARK, mark)));
  const fit = context.fit({ tag: 'object', namespace: HTML_NAMESPACE });
  if (!fit || fit.wrappers.length > 0) return '';
  const attributes = markedAsRoot(draft, new Map([[MARK, mark]]));
  return `<object${printAttributes(attributes)}>${printer.nodes([draft], fit.inside)}</object>`;
}

export function placeViews(template: Template, views: View[], printer: ViewPrinter): void {
  const withMadeMounts = new Set(views.map(({ mount }) => 'parent' in mount && mount.parent));
  const replaced: Element[] = [];
  let bodyView: Node | undefined;

  views.forEach(({ draft, mount }, index) => {
    if ('parent' in mount) {
      const context = contextIn(mount.parent);
      if (context)
        insert(mount.parent, template.raw(printMarked(draft, 'of', context, printer)), mount.before);
      return;
    }
    const { element } = mount;
    if (element === template.body) bodyView = draft;
    const parent = parentOf(element);
    const context = contextIn(parent);
    if (!parent || !context) return;

    // An unmarked mount node would take the view of one that a script makes beside it.
    const inside = withMadeMounts.has(parent) ? undefined : insideRoot(draft, context, printer);
    const asMount = inside && isElement(draft) ? printAsMount(draft, element, inside, printer) : undefined;
    const text = asMount ?? printMarked(draft, `of${index}`, context, printer);
    insert(parent, template.raw(text), nextOf(element));
    if (asMount) replaced.push(element);
    else hide(element, String(index));
  });

  for (const element of replaced)
    element.parentNode?.childNodes.splice(element.parentNode.childNodes.indexOf(element), 1);
  if (bodyView) fillBody(template, bodyView, printer);
}

function hide(mount: Element, mark: string): void {
  const style = attributeOf(mount, 'style');
  setAttribute(mount, MARK, mark);
  setAttribute(mount, 'hidden', '');
  setAttribute(mount, 'style', style ? `${style};${HIDDEN}` : HIDDEN);
}
