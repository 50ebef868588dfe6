import { MARK } from './draft';
import { attributeOf, createElement, insert, nextOf, parentOf, setText, type Template } from './template';

/** A file that the page's scripts asked for before the view was there. */
export interface Hint {
  kind: 'script' | 'module' | 'stylesheet' | 'cors-stylesheet';
  href: string;
}

const LINKS: Record<Hint['kind'], Record<string, string>> = {
  script: { rel: 'preload', as: 'script' },
  module: { rel: 'modulepreload' },
  // Without it, the view would show unstyled. The take-over switches it off, since a visitor's script may choose another.
  stylesheet: { rel: 'stylesheet', [MARK]: 'off' },
  'cors-stylesheet': { rel: 'stylesheet', [MARK]: 'off', crossorigin: '' },
};

export function addHints(template: Template, hints: Hint[]): void {
  // A browser ignores an import map that comes after a module was asked for.
  const importMap = template.all('script').findLast((each) => attributeOf(each, 'type') === 'importmap');
  const afterMap = importMap && nextOf(importMap);
  const mapsParent = importMap && parentOf(importMap);
  const nonce = template.elements
    .map((each) => attributeOf(each, 'nonce'))
    .find((each) => each !== undefined);
  for (const { kind, href: url } of hints) {
    // A loader that found its own URL here would add no link.
    const href = MARK in LINKS[kind] ? `${url}#first-view` : url;
    const link = createElement('link', { ...LINKS[kind], href, ...(nonce !== undefined && { nonce }) });
    if (kind === 'module' && mapsParent) insert(mapsParent, link, afterMap);
    else insert(template.head, link);
  }
}

export function setTitle(template: Template, text: string): void {
  const title = template.all('title')[0] ?? createElement('title');
  if (!title.parentNode) insert(template.head, title);
  setText(title, text);
}

/** A page with more than ASCII in it must say how it is encoded, since not every host does. */
export function declareEncoding(template: Template): void {
  const isDeclared = template
    .all('meta')
    .some((each) => attributeOf(each, 'charset') ?? /charset/i.test(attributeOf(each, 'content') ?? ''));
  if (!isDeclared)
    insert(template.head, createElement('meta', { charset: 'utf-8' }), template.head.childNodes[0]);
}

export const FLAGS_ID = 'elm-flags';

/** It comes before every script, so that each can read it. */
export function addFlags(template: Template, json: string): void {
  const script = createElement('script', { type: 'application/json', id: FLAGS_ID });
  setText(script, json.replaceAll('<', '\\u003c'));
  insert(
    template.head,
    script,
    template.head.childNodes.find((each) => each.nodeName === 'script'),
  );
}
