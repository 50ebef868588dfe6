/** What a bundler's own code in the page adds to hot reload. */
export interface BundlerHooks {
  /** Calls the listener at each later update, also at one that holds no Elm. */
  onUpdate?(listener: () => void): void;
  /** For an update that lacks the values of some file references. Nothing if it has them all. */
  fetchReferences?(): Promise<Record<string, unknown>> | undefined;
  /** For a worker, if the bundler has its own way to reload the pages. */
  reloadPages?(): void;
}

let current: BundlerHooks = {};

/** Each build brings its own. */
export function useHooks(hooks: BundlerHooks): void {
  current = hooks;
}

export function bundlerHooks(): BundlerHooks {
  return current;
}
