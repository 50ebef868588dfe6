// Finds the files that users name by a path or a glob.
import { dirname, resolve } from 'node:path';
import {
  findFiles,
  isGlob,
  parseGlob,
  readingsOf,
  warnOfCase,
  type FilePath,
  type Lookup,
  type Place,
  type Problem,
} from '../base';

/** A path or glob, as the user wrote it. */
export interface Mention {
  text: string;
  /** The files that it may be relative to, likeliest first. */
  from: [FilePath, ...FilePath[]];
  place(): Place | undefined;
}

/** The folder to start from, and the path from there. */
export function anchor({ inputs, root }: Lookup, text: string, from: FilePath): [FilePath, string] {
  // On Windows, two slashes start the path of a network share.
  if (text.startsWith('//')) return [root, text];
  if (text.startsWith('/')) return [root, text.slice(1)];
  if (!text.startsWith('~/')) return [dirname(from), text];
  const manifest = inputs.findUp('package.json', dirname(from));
  return [manifest === undefined ? root : dirname(manifest), text.slice(2)];
}

function* anchorsOf(lookup: Lookup, { text, from }: Mention): Generator<[FilePath, string]> {
  for (const file of from) for (const reading of readingsOf(text)) yield anchor(lookup, reading, file);
}

/** A file whose name only looks like a glob is taken as it is. */
export function isPattern(lookup: Lookup, { text, from }: Mention): boolean {
  const exists = (reading: string): boolean =>
    !!lookup.inputs.peek(resolve(...anchor(lookup, reading, from[0])));
  return isGlob(text) && !readingsOf(text).some(exists);
}

export function findNamedFile(lookup: Lookup, mention: Mention, tag: Problem['tag']): FilePath | undefined {
  for (const [directory, text] of anchorsOf(lookup, mention)) {
    const path = resolve(directory, text);
    if (!lookup.inputs.isFile(path)) continue;
    warnOfCase(lookup, { tag, directory, path, place: mention.place });
    return lookup.inputs.spell(lookup.root, path).path;
  }
  return undefined;
}

export function findMatchingFiles(lookup: Lookup, mention: Mention): FilePath[] {
  for (const [directory, text] of anchorsOf(lookup, mention)) {
    const { base, pattern } = parseGlob(directory, text);
    const files = findFiles(lookup.inputs, { base: lookup.inputs.spell(lookup.root, base).path, pattern });
    if (files.length === 0) continue;
    warnOfCase(lookup, { tag: 'member', directory, path: base, place: mention.place });
    return files;
  }
  return [];
}
