import { join, parse, resolve, sep } from 'node:path';
import { nearestName, suggestion } from './did-you-mean';
import type { Inputs } from './inputs';
import type { FilePath } from './names';
import { relativePath } from './paths';
import { fail, type Failure, type Place, type ProblemTag } from './problem';

/** An existing file that `missing` is probably a misspelling of, in its name or in a folder's. */
function nearestFile(inputs: Inputs, missing: FilePath): FilePath | undefined {
  let path: FilePath = parse(missing).root;
  for (const segment of missing.slice(path.length).split(sep)) {
    const entries = inputs.list(path);
    const entry = entries.includes(segment) ? segment : nearestName(segment, entries);
    if (entry === undefined) return undefined;
    path = join(path, entry);
  }
  return path !== missing && inputs.peek(path)?.isFile() ? path : undefined;
}

/** The hint for a misspelled path, which gives the right one relative to `directory`. */
export function didYouMeanFile(inputs: Inputs, missing: FilePath, directory: FilePath): string[] {
  const near = nearestFile(inputs, missing);
  return near === undefined ? [] : [suggestion(relativePath(directory, near))];
}

export interface MissingFile {
  tag: ProblemTag;
  /** The path as the user wrote it. */
  written: string;
  /** What that is relative to. */
  directory: FilePath;
  /** Where the file was looked for, if the user's path alone does not tell. */
  path?: FilePath;
  place: Place | undefined;
  /** The hints to give if no file has a similar name. */
  otherHints?: string[];
}

export function missingFile(inputs: Inputs, missing: MissingFile): Failure {
  const { tag, written, directory, path = resolve(directory, written), place, otherHints = [] } = missing;
  const hints = didYouMeanFile(inputs, path, directory);
  return fail({
    tag,
    message: `${written} does not exist.`,
    places: place && [place],
    hints: hints.length > 0 ? hints : otherHints,
  });
}
