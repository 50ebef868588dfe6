/** The kernel calls `view` before it touches the page, so a frame that lacks a chunk leaves the old view whole. */
function _Lazy_drawing(draw: (model: unknown) => void): (model: unknown) => void {
  const inbox = _Lazy_newestInbox;
  let newest: unknown;
  const waiter: Waiter = { resume: () => drawOrWait(newest) };
  inbox.send.frame = () => _Lazy_wait(waiter);

  function drawOrWait(model: unknown): void {
    if (model === _Lazy_NOT_STARTED) return;
    newest = model;
    const past = _Lazy_past || (inbox.frame && inbox.frame.past);
    try {
      _Lazy_during(past, () => draw(model));
    } catch (error) {
      // The kernel would have cleared this after drawing.
      _VirtualDom_divertHrefToApp = 0;
      const wanted = _Lazy_missed(error);
      inbox.frame = { past: past || _Lazy_thisMoment() };
      return _Lazy_wait(waiter, wanted);
    }
    // The visitor may have moved on to a page that needs nothing.
    _Lazy_wait(waiter);
  }
  return drawOrWait;
}
