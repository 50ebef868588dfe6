// With a relative public URL, a page in another folder than its entry needs other URLs for the same files.
import { attributeOf, setText, textOf, type Element, type Template } from './template';

const URL_ATTRIBUTES = ['href', 'src', 'poster', 'data', 'action'];
const LIST_ATTRIBUTES = ['srcset', 'imagesrcset'];

type Move = (url: string) => string;

export function moveInCss(css: string, move: Move): string {
  return css.replace(
    /(url\(\s*["']?|@import\s*["'])([^"')\s]+)/g,
    (_, start: string, url: string) => start + move(url),
  );
}

/** In an import map or an inline module, only a string that starts with a dot is a URL. */
function moveInScript(script: Element, move: Move): string {
  const isMap = attributeOf(script, 'type') === 'importmap';
  const specifiers = isMap ? /(")(\.\.?\/[^"]*)/g : /(\b(?:from|import)\s*\(?\s*["'])(\.\.?\/[^"']*)/g;
  return textOf(script).replace(specifiers, (_, start: string, url: string) => start + move(url));
}

/** `prefix` leads from the page's folder to the entry's, as `../` does. */
export function rebase(template: Template, prefix: string): void {
  if (!prefix) return;
  const move: Move = (url) =>
    /^([a-z][a-z\d+.-]*:|[/#?]|$)/i.test(url) ? url : prefix + url.replace(/^\.\//, '');
  // All other URLs start from a base, if there is one.
  const base = template.all('base').find((each) => attributeOf(each, 'href') !== undefined);
  for (const element of base ? [base] : template.elements) {
    for (const attribute of element.attrs) {
      const { name, value } = attribute;
      if (URL_ATTRIBUTES.includes(name)) attribute.value = move(value);
      if (name === 'style') attribute.value = moveInCss(value, move);
      if (LIST_ATTRIBUTES.includes(name) && !value.includes('data:'))
        attribute.value = value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, move);
    }
    if (element.tagName === 'style') setText(element, moveInCss(textOf(element), move));
    if (element.tagName === 'script' && /^(importmap|module)$/.test(attributeOf(element, 'type') ?? ''))
      setText(element, moveInScript(element, move));
  }
}
