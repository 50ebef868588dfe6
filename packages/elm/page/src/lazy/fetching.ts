/**
 * Adds a script element, which works without ES modules and without `unsafe-eval`. A failed `import()` could not be
 * tried again: browsers may remember the failure until the page reloads.
 */
function _Lazy_fetch(chunk: Chunk, ended: (chunk: Chunk) => void): void {
  if (chunk.isFetching) return;
  chunk.isFetching = true;
  const script = document.createElement('script');
  const trusted = document.querySelector<HTMLScriptElement>('script[nonce]');
  if (trusted) script.nonce = trusted.nonce;
  script.charset = 'utf-8';
  script.src = chunk.url;
  // A server may answer for a missing file with its index page. That loads, and leaves no code.
  script.onload = script.onerror = () => {
    chunk.code = window.parcelElmChunk;
    chunk.isFetching = false;
    window.parcelElmChunk = undefined;
    if (script.parentNode) script.parentNode.removeChild(script);
    ended(chunk);
  };
  document.head.appendChild(script);
}

/** False if a listener has cancelled the event. */
function _Lazy_dispatch(name: string, detail: object): boolean {
  const event = document.createEvent('CustomEvent');
  event.initCustomEvent('parcel-elm:' + name, false, name === 'load-error', detail);
  return window.dispatchEvent(event);
}

/** Later, so that a listener that is added right after `init` hears of the first load. */
function _Lazy_announce(name: string, detail: object): void {
  setTimeout(() => _Lazy_dispatch(name, detail));
}
