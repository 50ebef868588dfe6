/** Has `stop` call `clear` too, and close the debugger's window. `popout` holds that window's document while it is open. */
function _Stop_debugger(app: App, popout: Record<string, Document | undefined>, clear: () => void): void {
  app.debugger = function () {
    clear();
    for (const field in popout) popout[field]?.defaultView?.close();
  };
}

/** The debugger gives an application another function to send with. What is hung on that ends with the app too. */
function _Stop_through(app: App, send: App): App {
  app.send = () => _Stop_end(send);
  return send;
}
