// The page's stylesheets as text. Every bundler has built, scoped and delivered them in its own way by now.
import { withAbsoluteUrls } from './own-rules.js';

export interface SheetText {
  /** Nothing for a file of another origin, which scripts may not read. */
  text: string | undefined;
  /** Whether only the file itself has the true text. */
  needsFetching: boolean;
}

const texts = new WeakMap<CSSStyleSheet, SheetText>();

function read(sheet: CSSStyleSheet): SheetText {
  const written = sheet.ownerNode?.textContent;
  if (written) return { text: written, needsFetching: false };
  try {
    const text = Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n');
    // Browsers print empty values where a shorthand with `var()` is followed by one of its longhands.
    const needsFetching = !!sheet.href && text.includes(': ;');
    return { text: withAbsoluteUrls(text, sheet.href ?? document.baseURI), needsFetching };
  } catch {
    return { text: undefined, needsFetching: true };
  }
}

export function textOf(sheet: CSSStyleSheet): SheetText {
  const text = texts.get(sheet) ?? read(sheet);
  texts.set(sheet, text);
  return text;
}

const downloads = new WeakMap<CSSStyleSheet, Promise<void>>();

async function download(sheet: CSSStyleSheet): Promise<void> {
  let { text } = textOf(sheet);
  try {
    const response = await fetch(sheet.href ?? '');
    if (response.ok) text = withAbsoluteUrls(await response.text(), response.url);
  } catch {
    // The element warns if it finds its classes nowhere.
  }
  texts.set(sheet, { text, needsFetching: false });
}

/** Afterwards `textOf` gives the best that can be had. */
export function fetchText(sheet: CSSStyleSheet): Promise<void> {
  const done = downloads.get(sheet) ?? download(sheet);
  downloads.set(sheet, done);
  return done;
}

/** Calls the listener when the page's stylesheets may have changed, as they do under hot reload. */
export function watchSheets(listener: () => void): void {
  const changes = { childList: true, subtree: true, characterData: true, attributes: true };
  new MutationObserver(listener).observe(document.head, changes);
  // This event does not bubble.
  document.addEventListener('load', ({ target }) => target instanceof HTMLLinkElement && listener(), true);
  window.addEventListener('load', listener);
}
