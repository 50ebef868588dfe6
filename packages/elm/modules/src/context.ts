import type {
  BundlerTags,
  FilePath,
  Findings,
  Loaded,
  Result,
  Target,
  Workspace,
} from '@elm-parcel/workspace';
import type { Request } from './requests';

/** The JavaScript with which a module takes part in a bundler's hot updates. */
export interface HotApi {
  /** Such as `import.meta.hot`. */
  expression: string;
  /** The statements with which it accepts its own updates. */
  accept: string;
  /** An expression that gives the page its `BundlerHooks`. */
  hooks: string;
}

export interface Settings {
  /** The bundler's name, for messages. */
  name: string;
  /** The bundler's own root. The app's folder is that of the nearest package.json. */
  folder: FilePath;
  /** As under "parcel-elm" in package.json. */
  options: object | undefined;
  target: Omit<Target, 'hotReloads' | 'bindsImports' | 'hasPack' | 'key'>;
  /** If the bundler sends its updates to running pages. */
  hot?: HotApi;
  /** If the target is a page but cannot fetch scripts: the end of a sentence that says why. */
  whyNotLazy?: string;
  /** The same, if it has several entries that cannot share code. */
  whyNotShared?: string;
  tags?: BundlerTags;
  /** Whether the bundler can give the URL and the text of a stylesheet that it has built. */
  buildsStylesheets?: boolean;
  env?: Readonly<Record<string, string | undefined>>;
}

/** What the loaders of all kinds of requests work with. */
export interface Context {
  settings: Settings;
  root: FilePath;
  workspace: Workspace;
  idOf(request: Request): string;
  /** The specifier with which one of our modules imports another. */
  specifierOf(request: Request): string;
}

export type Answer = Result<Pick<Loaded, 'main'> & Partial<Loaded> & { leadsTo?: string }> & Findings;
