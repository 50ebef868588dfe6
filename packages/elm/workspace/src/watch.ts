import type { FilePath, Inputs, Observed } from '@elm-parcel/core/base';

/** All that an answer depends on. `versions` and `globs` tell how those were, for `Workspace.isCurrent`. */
export interface Watch extends Observed {
  /** Files whose change or removal matters, as the disk spells them. */
  files: FilePath[];
  /** Paths whose creation matters. */
  missing: FilePath[];
  /** The compiler's caches. Their removal matters, but other builds rewrite them all the time. */
  caches: FilePath[];
  /** Environment variables. */
  variables: string[];
}

export function watchOf(inputs: Inputs, root: FilePath): Watch {
  return {
    // A watcher reports each file as the disk spells it.
    files: [...inputs.files].map((path) => inputs.spell(root, path).path),
    missing: [...inputs.missing],
    caches: [...inputs.caches],
    variables: [...inputs.variables],
    versions: [...inputs.versions],
    globs: inputs.globs,
  };
}

/** For work that is made of two answers. */
export function joinWatches(first: Watch, second: Watch): Watch {
  return {
    files: [...first.files, ...second.files],
    missing: [...first.missing, ...second.missing],
    caches: [...first.caches, ...second.caches],
    variables: [...first.variables, ...second.variables],
    versions: [...first.versions, ...second.versions],
    globs: [...first.globs, ...second.globs],
  };
}
