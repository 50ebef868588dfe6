/** The kernel calls `view` before it touches the page, so a frame that lacks a chunk leaves the old view whole. */
function _Lazy_drawing(draw: (model: unknown) => void): (model: unknown) => void {
  const inbox = _Lazy_newestInbox;
  let newest: unknown;
  let isDrawing = false;
  let isOutdated = false;
  const waiter: Waiter = { resume: () => drawOrWait(newest) };
  inbox.send.frame = () => _Lazy_wait(waiter);

  function drawOrWait(model: unknown): void {
    if (model === _Lazy_NOT_STARTED) return;
    newest = model;
    // The animator of lydell's fork keeps draws apart, but does not know of one that a chunk has resumed.
    isOutdated = isDrawing;
    if (isDrawing) return;
    isDrawing = true;
    const past = _Lazy_past || (inbox.frame && inbox.frame.past);
    try {
      _Lazy_during(past, () => draw(model));
    } catch (error) {
      isDrawing = false;
      // The kernel would have cleared this after drawing.
      _VirtualDom_divertHrefToApp = 0;
      const wanted = _Lazy_missed(error);
      inbox.frame = { past: past || _Lazy_thisMoment() };
      return _Lazy_wait(waiter, wanted);
    }
    isDrawing = false;
    // The visitor may have moved on to a page that needs nothing.
    _Lazy_wait(waiter);
    if (isOutdated) drawOrWait(newest);
  }
  return drawOrWait;
}
