// Runs in the page, and again after each reload. It reports when the page holds the text that is waited for.
/* global reportShown */

{
  const KEY = 'awaited text';

  const watch = ({ selector, text }, hasReloaded) => {
    const observer = new MutationObserver(() => {
      if (![...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text))) return;
      const shownAt = Date.now();
      observer.disconnect();
      sessionStorage.removeItem(KEY);
      reportShown({ text, shownAt, hasReloaded });
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
  };

  globalThis.watchForText = (awaited) => {
    sessionStorage.setItem(KEY, JSON.stringify(awaited));
    watch(awaited, false);
  };

  if (sessionStorage.getItem(KEY)) watch(JSON.parse(sessionStorage.getItem(KEY)), true);
}
