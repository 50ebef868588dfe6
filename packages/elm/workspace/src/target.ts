import type { Mode } from '@elm-parcel/core/source';

/** What one loaded module is for. A bundler can load the same id for several targets, such as a page and a worker. */
export interface Target {
  mode: Mode;
  /** Tells this module from all others of the bundler's, and is the same in every build. By default, from the id. */
  key?: string;
  /** How Elm is to compile, whatever the options and the mode say. */
  makeMode?: 'debug' | 'plain' | 'optimize';
  /** Whether nobody could use the debugger, as in a test or on a server. It is then off by default. */
  isUnattended?: boolean;
  sourceMaps?: boolean;
  /** Whether the code will be minified, which makes `--optimize` the default. */
  minifies?: boolean;
  /** Whether it must run on engines without arrow functions. */
  lacksArrowFunctions?: boolean;
  /** Whether it will end up as CommonJS. */
  isCommonJs?: boolean;
  /** Whether its chunks use each other's values as they import them. By default they copy each into a variable. */
  bindsImports?: boolean;
  /** Whether nothing will import it, as in a script element or the text of a worker. */
  runsByItself?: boolean;
  /** Whether the bundler will send its updates to running pages. */
  hotReloads?: boolean;
  /** Whether the bundler leaves out the modules that nothing uses. */
  dropsUnusedModules?: boolean;
  /** Whether a page gets every module that its imports lead to, if any other page uses that. */
  sharesByImports?: boolean;
  /** Whether it runs in a page, which can fetch lazy chunks as scripts. */
  fetchesScripts?: boolean;
  /** Whether it runs in a page that the bundler prerenders, if the options say so. */
  mayBePrerendered?: boolean;
  /** A pack that the bundler has from an earlier load is not printed again. */
  hasPack?(digest: string): boolean;
}
