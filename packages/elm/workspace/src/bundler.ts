import type { BundlerTags, FileReference, HotReloadTerms } from '@elm-parcel/core';
import type { FilePath } from '@elm-parcel/core/base';

/** Names one module. Its query holds only relative paths, so a bundler's hashes are the same in every folder. */
export interface ModuleId {
  file: FilePath;
  /** Without a `?`. It is empty for a file that is no Elm. */
  query: string;
}

/** All that the workspace knows of the bundler that will take its modules. */
export interface Bundler {
  /** For messages. */
  name: string;
  /** The specifier with which a module of the file `from` imports another. */
  specifierOf(from: FilePath, imported: ModuleId): string;
  /** The specifier of one of the modules that `load` gives beside an id's own. It must end in the name. */
  specifierOfInner?(id: ModuleId, name: string): string;
  /** The specifier of a file that Elm code names, as in `"url:./logo.svg"`. */
  specifierOfReference(
    from: FilePath,
    file: FilePath,
    reference: Pick<FileReference, 'scheme' | 'path' | 'query' | 'className'>,
  ): string;
  /** Whether the specifier of a `css:` string gives that class as its default export, and not all classes by name. */
  importsEachClass?: boolean;
  /** Further ways in which Elm code can name a file under this bundler. */
  tags?: BundlerTags;
  /** Whether it can take a module without parsing it. The body of a large program then is one of its own. */
  takesBodies?: boolean;
  /** Without these, nothing is printed for hot reload. */
  hotReload?: HotReloadTerms;
}

export function nameOf(bundler: Bundler | undefined): string {
  return bundler?.name ?? 'a bundler';
}
