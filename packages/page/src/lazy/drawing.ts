/** The kernel calls `view` before it touches the page, so a frame that lacks a chunk leaves the old view whole. */
function _Lazy_drawing(draw: (model: unknown) => void): (model: unknown) => void {
  let newest: unknown;
  const waiter: Waiter = { resume: () => drawOrWait(newest) };

  function drawOrWait(model: unknown): void {
    if (model === _Lazy_NOT_STARTED) return;
    newest = model;
    try {
      draw(model);
    } catch (error) {
      // The kernel would have cleared this after drawing.
      _VirtualDom_divertHrefToApp = 0;
      return _Lazy_wait(waiter, _Lazy_missed(error));
    }
    // The visitor may have moved on to a page that needs nothing.
    _Lazy_wait(waiter);
  }
  return drawOrWait;
}
