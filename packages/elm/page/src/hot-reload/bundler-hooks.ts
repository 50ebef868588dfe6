/** What a bundler's own code in the page adds to hot reload. */
export interface BundlerHooks {
  /** Calls the listener at each later update, also at one that holds no Elm. */
  onUpdate?(listener: () => void): void;
  /** For an update that lacks the values of some file references. Nothing if it has them all. */
  fetchReferences?(): Promise<Record<string, unknown>> | undefined;
}
