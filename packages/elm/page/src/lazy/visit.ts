/** What is known of the page and its visitor since the shell was loaded. */
interface Visit {
  firstUrl: string;
  /** Listed at once, since an app may replace the body that holds them. */
  scripts: string[];
  hasClicked?: boolean;
  /** The last link whose click a waiting app may not have handled yet. */
  link?: { href: string; clickedAt: string; click: Event };
}

/** Their names hold the hashes of a release. An import map has those of the scripts that are loaded later. */
function _Lazy_scriptsOf(page: Document): string[] {
  const scripts: HTMLScriptElement[] = [].slice.call(page.querySelectorAll('script[src],[type=importmap]'));
  return scripts.map((script) => script.getAttribute('src') || script.text);
}

function _Lazy_noteClick(click: Event): void {
  // With every chunk there, nothing can cause a reload.
  if (_Lazy_unevaluated.length === 0) return window.removeEventListener('click', _Lazy_noteClick, true);
  _Lazy_visit.hasClicked = true;
  let node = click.target as HTMLAnchorElement | null;
  while (node && node.tagName !== 'A') node = node.parentNode as HTMLAnchorElement | null;
  // A link to "" or "#" serves as a button.
  if (!node || node.origin !== location.origin || /^#?$/.test(node.getAttribute('href') || '')) return;
  _Lazy_visit.link = { href: node.href, clickedAt: location.href, click };
  setTimeout(_Lazy_forgetHandledLink);
}

function _Lazy_forgetHandledLink(): void {
  if (!_Lazy_isLoading) _Lazy_visit.link = undefined;
}

const _Lazy_visit: Visit = { firstUrl: location.href, scripts: _Lazy_scriptsOf(document) };

/** Elm stops the browser from following a link, and the message that would change the URL may still be held. */
function _Lazy_wantedUrl(): string {
  const { link } = _Lazy_visit;
  return link && link.click.defaultPrevented && link.clickedAt === location.href ? link.href : location.href;
}
