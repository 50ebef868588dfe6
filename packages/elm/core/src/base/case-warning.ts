import type { Lookup } from './host';
import type { FilePath } from './names';
import type { Place, ProblemTag } from './problem';

export interface WrittenPath {
  tag: ProblemTag;
  /** What the user's text is relative to. */
  directory: FilePath;
  path: FilePath;
  place(): Place | undefined;
}

/** Warns if the path leads somewhere only because this disk ignores case. */
export function warnOfCase(lookup: Lookup, { tag, directory, path, place }: WrittenPath): void {
  const { mistake } = lookup.inputs.spell(directory, path);
  if (!mistake) return;
  const message = `"${mistake.written}" is spelled "${mistake.onDisk}" on disk. This disk ignores letter case, but on Linux the build would fail.`;
  const found = place();
  lookup.warn?.({ tag, message, places: found && [found] });
}
