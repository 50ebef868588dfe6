// The attributes with which the parser makes the element that Elm makes with properties and styles.
import {
  factsOf,
  forkOf,
  HTML_NAMESPACE,
  isCustom,
  isHtml,
  MARK,
  OWN_MARK,
  propertiesOf,
  type Draft,
} from './draft';
import { escapeHtml, escapeStyleValue } from './escape';

export type Attributes = Map<string, string>;

/** Browsers show these properties as attributes, and jsdom does not on every element. */
const TEXT_PROPERTIES =
  /^(allow|aria[A-Z]\w+|autocapitalize|autocomplete|contentEditable|decoding|draggable|enterKeyHint|fetchPriority|inputMode|loading|ping|popover|referrerPolicy|role|sandbox|sizes|spellcheck)$/;
const SWITCH_PROPERTIES = /^(autofocus|inert|playsInline)$/;

/** For these, `value` is the attribute, or cannot be set. */
const TYPES_WITHOUT_OWN_VALUE = /^(button|checkbox|file|hidden|image|radio|reset|submit)$/;

function toggle(attributes: Attributes, name: string, isOn: unknown): void {
  if (!isOn) attributes.delete(name);
  else if (!attributes.has(name)) attributes.set(name, '');
}

function addProperties(draft: Draft, attributes: Attributes): void {
  for (const [property, value] of propertiesOf(draft)) {
    const isUnknownToJsdom = Object.hasOwn(draft, property);
    const name = property.replace(/^aria/, 'aria-').toLowerCase();
    if (isUnknownToJsdom && TEXT_PROPERTIES.test(property)) attributes.set(name, String(value));
    if (isUnknownToJsdom && SWITCH_PROPERTIES.test(property)) toggle(attributes, name, value);
  }
}

/** What a field holds is no attribute of Elm's element, but only an attribute can give it to the parser's. */
function addState(draft: Draft, attributes: Attributes): void {
  if (isHtml(draft, 'input')) {
    const { type, value, checked } = draft as HTMLInputElement;
    const isSet = 'value' in factsOf(draft) && (value !== '' || attributes.has('value'));
    if (isSet && !TYPES_WITHOUT_OWN_VALUE.test(type)) attributes.set('value', value);
    toggle(attributes, 'checked', checked);
  }
  if (isHtml(draft, 'option')) toggle(attributes, 'selected', (draft as HTMLOptionElement).selected);
  // A video with sound may not start by itself.
  if (isHtml(draft, 'video', 'audio') && factsOf(draft).muted) toggle(attributes, 'muted', true);
}

/** Nothing for what the browser's `element.style[name] = value` ignores, such as a custom property. The forks set those. */
function declarationOf(name: string, value: string, isForFork: boolean): string[] {
  if (value.trim() === '' || /!\s*important\s*$/i.test(value)) return [];
  if (isForFork && /^--[-\w\u0080-\uffff]+$/.test(name)) return [`${name}:${escapeStyleValue(value)}`];
  if (!/^-?[a-z][a-z-]*$/i.test(name)) return [];
  const property = name
    .replace(/^cssFloat$/, 'float')
    .replace(/^webkit/, '-webkit')
    .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [`${property}:${escapeStyleValue(value)}`];
}

/** jsdom drops the styles that it does not know, so they are taken from Elm. */
function addStyles(draft: Draft, attributes: Attributes): void {
  const facts = factsOf(draft);
  if (!facts.a1) return;
  const order = Object.keys(facts);
  const written = facts.a3?.style;
  const isForFork = forkOf(draft) !== undefined;
  // The forks always set attributes after styles.
  const isOverwritten = written !== undefined && (isForFork || order.indexOf('a3') > order.indexOf('a1'));
  const styles = isOverwritten ? [] : Object.entries(facts.a1);
  const declarations = styles.flatMap(([name, value]) => declarationOf(name, value, isForFork));
  const style = [...(written ? [written] : []), ...declarations].join(';');
  if (style) attributes.set('style', style);
  else attributes.delete('style');
}

export function attributesOf(draft: Draft): Attributes {
  const attributes: Attributes = new Map();
  for (const name of draft.getAttributeNames())
    if (name !== MARK) attributes.set(name, draft.getAttribute(name) ?? '');
  if (draft.namespaceURI === HTML_NAMESPACE && !isCustom(draft)) addProperties(draft, attributes);
  addState(draft, attributes);
  addStyles(draft, attributes);
  if (forkOf(draft)) attributes.set(OWN_MARK, 'in');
  return attributes;
}

export function markedAsRoot(draft: Node, attributes: Attributes): Attributes {
  return forkOf(draft) ? attributes.set(OWN_MARK, 'root') : attributes;
}

export function printAttributes(attributes: Attributes): string {
  let text = '';
  for (const [name, value] of attributes) text += value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;
  return text;
}
