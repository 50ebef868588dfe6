import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { readingsOf } from './backslashes';
import type { FilePath } from './names';
import type { Glob, Inputs } from './inputs';

const NEVER_SEARCHED = new Set(['node_modules', 'elm-stuff']);

export function isGlob(text: string): boolean {
  return /[*?]|\{.*,.*\}|\[.+\]/.test(text);
}

/** Cuts `./pages/*.elm` into the folder that needs no matching and the rest. */
export function parseGlob(directory: FilePath, text: string): Glob {
  const segments = text.split('/');
  const firstGlob = segments.findIndex((segment) => isGlob(segment) || segment.includes('{'));
  const cut = firstGlob === -1 ? segments.length - 1 : firstGlob;
  const plain = segments.slice(0, cut).map((segment) => `${segment}/`);
  return { base: resolve(directory, plain.join('')), pattern: segments.slice(cut).join('/') };
}

/** The matching files, sorted. A new match and a removed one both count as changes of `inputs`. */
export function findFiles(inputs: Inputs, glob: Glob): FilePath[] {
  const matches = picomatch(glob.pattern);
  const maxDepth = glob.pattern.includes('**') ? Infinity : glob.pattern.split('/').length;
  const namesHidden = /(^|[/{,])\./.test(glob.pattern);
  const found: FilePath[] = [];
  const search = (directory: FilePath, prefix: string, above: FilePath[]): void => {
    const real = inputs.realPath(directory);
    if (above.includes(real) || above.length >= maxDepth) return;
    for (const name of inputs.list(directory)) {
      const path = join(directory, name);
      if (inputs.peek(path)?.isDirectory()) {
        const isSkipped = NEVER_SEARCHED.has(name) || (name.startsWith('.') && !namesHidden);
        if (!isSkipped) search(path, `${prefix}${name}/`, [...above, real]);
      } else if (matches(prefix + name) && inputs.isFile(path)) {
        found.push(path);
      }
    }
  };
  search(glob.base, '', []);
  inputs.globs.push({ ...glob, matches: found });
  return found;
}

/** The files that a user's glob matches, in the first of its readings that matches any. */
export function matchGlob(inputs: Inputs, directory: FilePath, text: string): Glob & { files: FilePath[] } {
  for (const reading of readingsOf(text)) {
    const { base, pattern } = parseGlob(directory, reading);
    const glob = { base: inputs.spell(directory, base).path, pattern };
    const files = findFiles(inputs, glob);
    if (files.length > 0) return { ...glob, files };
  }
  return { ...parseGlob(directory, text), files: [] };
}
