// Loose types for the imports that have no generated ones, such as those with `?with=`.

interface LooseElmPort {
  send(value: unknown): void;
  subscribe<Value = unknown>(callback: (value: Value) => void): void;
  unsubscribe<Value = unknown>(callback: (value: Value) => void): void;
}

type LooseElmModule = {
  init(options?: { node?: Node | null; flags?: unknown }): {
    ports: Record<string, LooseElmPort>;
    stop(): Node | undefined;
  };
} & { [name: Capitalize<string>]: LooseElmModule };

interface Window {
  /** Set while the page runs without a browser, to be prerendered. */
  parcelElmPrerendering?: true;
}

interface WindowEventMap {
  'parcel-elm:load-start': Event;
  'parcel-elm:load-end': Event;
  'parcel-elm:load-error': CustomEvent<{ url: string; failures: number; willReload: boolean }>;
}

declare module '*.elm' {
  export const Elm: Record<string, LooseElmModule>;
  const defaultExport: { Elm: typeof Elm };
  export default defaultExport;
}

declare module 'elm-bundle:*' {
  export { Elm, default } from '*.elm';
}
