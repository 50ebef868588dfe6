// The apps of the page that take part in hot reload, of all imports. One leaves when it stops, or loses its node.
import type { App } from './app';

/** Which main of which import an app was started from. */
interface Source {
  elmImport: object;
  main: number;
}

const running = new Map<App, Source>();

export function addRunning(app: App, source: Source): void {
  running.set(app, source);
  const { stop } = app.handle;
  if (!stop) return;
  app.handle.stop = () => {
    running.delete(app);
    return stop();
  };
}

export function isRunning(app: App): boolean {
  return running.has(app);
}

export function runningFrom(elmImport: object): { app: App; main: number }[] {
  return [...running].flatMap(([app, source]) =>
    source.elmImport === elmImport ? [{ app, main: source.main }] : [],
  );
}

/** Call it before a new app draws in the node. An app whose view is in there goes on as it does without hot reload. */
export function takeOver(node: Node): void {
  for (const app of running.keys()) {
    const { mount, root } = app;
    if (root && (node.contains(root) || (node === mount && !root.isConnected))) running.delete(app);
  }
}
