/** For both modes, or for each. */
export type PerMode = boolean | { development?: boolean; production?: boolean };

export interface Tagger {
  module: string;
  tagger: string;
  package?: string;
}

export type Generator =
  | {
      translations: string;
      syntax?: 'symfony' | 'symfony-validator' | 'icu' | 'i18next';
      locale?: string;
      fallback?: string;
      parents?: Record<string, string>;
      emptyTexts?: 'gaps' | 'keep';
      loneString?: 'count' | 'value';
    }
  | { routes: string; prefix?: string }
  | { files: string; as?: 'url' | 'text' | 'data-url'; ignore?: string | string[]; copy?: string }
  | { script: string; options?: unknown };

/** The same as "parcel-elm" in package.json, with paths relative to that file. Each wins over the one there. */
export interface Options {
  /** For a main, the other mains that an import of it gives too. */
  extraSources?: Record<string, string[]>;
  /** Groups of mains that share one runtime. `elm-bundle:name` imports a whole one. */
  bundles?: Record<string, string[]>;
  /** The modules that a production page fetches when it first needs them. */
  lazy?: string[];
  /** Whether a page fetches its other lazy modules while it is idle. */
  lazyPrefetch?: boolean;
  /** Under Vite: the URLs whose pages a production build writes, or a script that gives them. */
  prerender?: string[] | string;
  /** A path or a command. */
  compiler?: string;
  elmJson?: string;
  /** For the name of an Elm package, the folder or the npm package to take it from. */
  packages?: Record<string, string>;
  /** Elm's debugger. By default it is on in development, but not in tests or on a server. */
  debug?: PerMode;
  /** Elm's `--optimize`. By default it is on in production. */
  optimize?: PerMode;
  /** Whether the compiler's output is made faster and smaller in production. */
  optimizeJs?: boolean;
  /** Whether views skip what has not changed, in production. */
  optimizeViews?: boolean;
  /** Whether the styles of `css:` classes reach the shadow roots of `defineElement`. */
  shadowStyles?: boolean;
  /** A script that rewrites the compiler's output. */
  postprocess?: string;
  /** The functions whose arguments name files. */
  assets?: (Tagger & { root?: string; dynamic?: 'error' | 'warn' | 'ok' })[];
  /** The functions whose arguments name stylesheets and their classes. */
  cssModules?: Tagger[];
  /** Whether each build writes TypeScript declarations. */
  types?: boolean;
  /** The Elm modules to generate, and their folder. */
  generate?: { directory: string; modules: Record<string, Generator> };
  framework?: 'elm-land' | 'elm-spa';
}

/** For the bundlers that have no modes of their own. */
export interface OptionsWithMode extends Options {
  mode?: 'development' | 'production';
}
