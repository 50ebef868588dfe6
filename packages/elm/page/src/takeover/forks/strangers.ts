// The forks let others' elements be. So a view's own have `data-elm`, which is "root" on its root and "in" below that.

/** Those that have had their mark taken off. */
const _Fork_claimed = new WeakSet<Dom>();

/** Texts count as the view's, as they do for the fork. */
function _Fork_isOwn(node: Dom): boolean {
  if (!node.tagName) return node.nodeType === Node.TEXT_NODE;
  return _Fork_claimed.has(node) || node.getAttribute('data-elm') === 'in';
}

function _Fork_childrenOf(parent: Dom): Dom[] {
  return Array.from(parent.childNodes) as Dom[];
}

/** Takes the marks off, since elements are paired by their HTML, and drafts have none. */
function _Fork_claimChildren(parent: Dom): void {
  _Fork_childrenOf(parent).forEach((child) => {
    if (!child.tagName || !_Fork_isOwn(child)) return;
    _Fork_claimed.add(child);
    child.removeAttribute('data-elm');
    _Fork_claimChildren(child);
  });
}

/** An element that only the HTML needed, or one that somebody has put around elements of the view. */
function _Fork_isWrapper(dom: Dom): boolean {
  if (dom.getAttribute('data-adopt') === '') return true;
  return !dom.hasAttribute('data-elm') && !!dom.querySelector(':scope>[data-elm=in]');
}

/** What else a wrapper holds goes with it: a custom element that is drawn anew adds its children again. */
function _Fork_unwrap(wrapper: Dom): void {
  const focused = document.activeElement as Dom;
  // A focused element that moves would be scrolled to, or lose the focus. It gets it back once the app has started.
  if (wrapper.contains(focused)) {
    focused.blur();
    queueMicrotask(() => focused.focus({ preventScroll: true }));
  }
  const move = wrapper.moveBefore || wrapper.insertBefore;
  _Fork_childrenOf(wrapper)
    .filter(_Fork_isOwn)
    .forEach((child) => move.call(wrapper.parentNode, child, wrapper));
  wrapper.remove();
}

function _Fork_textIn(parent: Dom): string {
  const texts = _Fork_childrenOf(parent).filter((child) => child.nodeType === Node.TEXT_NODE);
  return texts.map((text) => text.textContent).join('');
}

/**
 * Whether a stranger holds a text of its parent's, which would show twice if it stayed. Google Translate uses `font`.
 * Any other is suspect only where text is missing. The body also has the page's own elements, so there it must match.
 */
function _Fork_holdsOwnText(stranger: Dom, wanted: string, isTextMissing: boolean): boolean {
  if (stranger.localName === 'font') return true;
  const text = isTextMissing && !!stranger.tagName && (stranger.textContent || '').trim();
  return !!text && (stranger.parentNode !== document.body || wanted.includes(text));
}

function _Fork_dropTranslations(draft: Dom, dom: Dom): void {
  const strangers = _Fork_childrenOf(dom).filter((child) => !_Fork_isOwn(child));
  if (strangers.length === 0) return;
  const wanted = _Fork_textIn(draft);
  const isTextMissing = wanted.trim() !== '' && wanted.trim() !== _Fork_textIn(dom).trim();
  strangers.forEach((each) => _Fork_holdsOwnText(each, wanted, isTextMissing) && each.remove());
}
