// Every app ships this, within 250 gzipped bytes. So an app has no record of its own, and fields have one letter, as in
// Elm's kernel. The app's `sendToApp` function, which all parts of the kernel are given, holds what `stop` must call.

type End = () => Node | void;

/** Each property ends one thing, such as a listener, or the task of the process with that id. */
interface App {
  (): undefined;
  [what: string]: End | undefined;
  /** Set once the app has stopped. It is the app itself, which by then does nothing when it is called. */
  $?: App;
  /** Takes the view away, and gives the mount node. */
  b: () => Node;
}

function _Stop_function(app: App, node?: Node): () => Node | undefined {
  return function () {
    // By a second call, another app may be using the node.
    if (!app.$) {
      app.$ = app;
      for (const what in app) node = (app[what] as End)() || node;
    }
    return node;
  };
}
