// A browser paints nothing until it has the head's stylesheets, which takes it another trip to the host. So a page gets
// a copy of the small ones. Their links stay, switched off, and the take-over switches them on again.
import { MARK } from './draft';
import { escapeStylesheet } from './escape';
import { moveInCss } from './rebase';
import {
  attributeOf,
  createElement,
  insert,
  setAttribute,
  setText,
  type Element,
  type Template,
} from './template';

/** Every page pays for the copy, and its scripts wait behind it. */
const MAX_CHARACTERS = 30_000;

/** With any other attribute, a script may want to find the link, or the browser to check it. */
const PLAIN_ATTRIBUTES = ['rel', 'href', 'type', 'crossorigin', 'media'];

/** The URL of what a stylesheet names, as the page must spell it. */
function moveFrom(href: string): (url: string) => string {
  const folder = href.replace(/[?#].*/, '').replace(/[^/]*$/, '');
  const host = /^(https?:)?\/\/[^/]+/i.exec(href)?.[0] ?? '';
  return (url) => {
    if (/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(url)) return url;
    return url.startsWith('/') ? host + url : folder + url;
  };
}

function hasPolicy(template: Template): boolean {
  return template
    .all('meta')
    .some((each) => /content-security-policy/i.test(attributeOf(each, 'http-equiv') ?? ''));
}

/** All or none, since the paint waits for the slowest. `read` gives nothing for a file that is not the build's. */
export function inlineStylesheets(template: Template, read: (href: string) => string | undefined): void {
  const links = template.head.childNodes.filter(
    (each): each is Element =>
      each.nodeName === 'link' && 'attrs' in each && attributeOf(each, 'rel') === 'stylesheet',
  );
  const copies = links.flatMap((link) => {
    const href = attributeOf(link, 'href') ?? '';
    const css = link.attrs.every(({ name }) => PLAIN_ATTRIBUTES.includes(name)) ? read(href) : undefined;
    // These wait for another file, or name files in ways that are not moved here.
    return css === undefined || /@import|image-set\(/i.test(css) ? [] : [{ link, href, css }];
  });
  const length = copies.reduce((sum, { css }) => sum + css.length, 0);
  if (copies.length < links.length || length > MAX_CHARACTERS || hasPolicy(template)) return;

  for (const { link, href, css } of copies) {
    const media = attributeOf(link, 'media');
    const style = createElement('style', media === undefined ? {} : { media });
    const rules = css.replace(/^\uFEFF|\/\*# sourceMappingURL=.*?\*\//g, '');
    setText(style, escapeStylesheet(moveInCss(rules, moveFrom(href))));
    insert(template.head, style, link);
    link.attrs = link.attrs.filter(({ name }) => name !== 'rel');
    setAttribute(link, MARK, 'stylesheet');
  }
}
