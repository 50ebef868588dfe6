/**
 * Draws an app's first view with the elements that the page has, and gives its root. The page says how by `data-adopt`:
 * a mount node with "1" has its view in the sibling with "of1", and one that a script made has it in that with "of".
 * An element with "" is not of the view, though its children may be.
 */
function _Takeover_start(mount: Dom, node: VirtualNode, events: Events, replay: Replay): Dom {
  // A lazy module's check may throw here, so the page is not touched before.
  const draft = _Takeover_draft(document.cloneNode() as Document, node, events);
  if (window.elmView) window.elmView(draft, mount);
  const old =
    (mount.parentNode || mount).querySelector<Dom>(
      ':scope>[data-adopt=of' + (mount.dataset.adopt || '') + ']',
    ) || mount;
  _Takeover_withInner(old).forEach((dom) => {
    if (/^(input|select|textarea)$/i.test(dom.tagName)) _Takeover_noteChange(dom, replay);
    if (dom.dataset.adopt === '') {
      const focused = document.activeElement as Dom;
      // A focused element that moves would be scrolled to, or lose the focus. It gets it back once the app has started.
      if (dom.contains(focused)) {
        focused.blur();
        queueMicrotask(() => focused.focus({ preventScroll: true }));
      }
      while (dom.childNodes[0])
        (dom.moveBefore || dom.insertBefore).call(dom.parentNode, dom.childNodes[0], dom);
      dom.remove();
    }
  });
  const root = _Takeover_realize(draft, old.tagName === draft.tagName && old);
  if (root !== old) old.replaceWith(root);
  if (mount !== old) mount.remove();
  _Takeover_switchStylesheets();
  return root;
}

/** Switches on the stylesheets that the page has copies of, and switches off those that only the first view needed. */
function _Takeover_switchStylesheets(): void {
  document.querySelectorAll<Dom>('link[data-adopt]').forEach((link) => (link.rel = link.dataset.adopt));
}
