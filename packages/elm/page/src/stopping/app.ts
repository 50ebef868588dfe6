// Every app ships this, within 250 gzipped bytes. So an app has no record of its own, and fields have one letter, as in
// Elm's kernel. The app's `sendToApp` function, which all parts of the kernel are given, holds what `stop` must call.

/** Each property ends one thing, such as a listener, or the task of the process with that id. It may be called twice. */
interface App {
  (): void;
  [what: string]: (() => void) | undefined;
  /** Set once the app has stopped. It is the app itself, which by then does nothing when it is called. */
  $?: App;
  /** Takes the view away. */
  b: () => void;
}

function _Stop_end(app: App): void {
  app.$ = app;
  for (const what in app) (app[what] as () => void)();
}
