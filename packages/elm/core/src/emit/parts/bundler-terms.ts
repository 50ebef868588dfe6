import type { FilePath } from '../../base';

/** A file that the Elm code names, as the entry imports it. */
export interface ImportedFile {
  /** The variable that holds its value. */
  name: string;
  specifier: string;
  file: FilePath;
}

/** The module that an import of Elm becomes under hot reload. */
export interface HotEntry {
  /** Tells this import from the others in the page. It is the same in every build. */
  key: string;
  file: FilePath;
  imports: ImportedFile[];
}

/** The few lines of JavaScript in which hot reload differs between bundlers. */
export interface HotReloadTerms {
  /** What stands before the one value that a pack or their list exports, such as `export default`. */
  exportValue: string;
  /**
   * Whether the entry holds the list of parts itself. A page that fetches its modules one by one could otherwise get
   * the entry of one build with the list of the next.
   */
  entryHoldsList?: boolean;
  /** The specifier of the page's code, for a bundler that cannot take it from its CommonJS files. */
  pageSpecifier?: string;
  /**
   * The expression with which the list gets a pack's value, and any statement that this needs at the top.
   * `group` comes with the runtime's pack, which must be one module for all imports of those mains.
   */
  importPack(digest: string, group: FilePath[] | undefined): { statement?: string; expression: string };
  /**
   * The expression for a module's own hot API, which may be undefined. What a callback of its `dispose` puts into
   * an object, the module's next code finds in its `data`.
   */
  hotApi?: string;
  /**
   * The statements with which the entry accepts its own updates. They run before any Elm code.
   * `hooks` is an expression that gives the page its `BundlerHooks`.
   */
  connect(entry: HotEntry): { statements: string[]; hooks: string };
}
