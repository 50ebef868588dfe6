import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { bareRelativePath, type FilePath, type Inputs } from '@elm-parcel/core/base';

/** `folder` and those above it, up to the top of its git repository. Outside of one, only `folder`. */
export function foldersInRepository(inputs: Inputs, folder: FilePath): FilePath[] {
  const folders: FilePath[] = [];
  for (let each = folder; !folders.includes(each); each = dirname(each)) {
    folders.push(each);
    if (inputs.peek(join(each, '.git'))) return folders;
  }
  return [folder];
}

/** True if a .gitignore ignores the path, false if it asks to keep it, and nothing if it does not say. */
export type IgnoreRules = (path: FilePath) => boolean | undefined;

export function readIgnoreRules(inputs: Inputs, root: FilePath): IgnoreRules {
  const rules = foldersInRepository(inputs, root)
    .reverse()
    .flatMap((folder) => {
      const lines = inputs.read(join(folder, '.gitignore'))?.text.split(/\r?\n/) ?? [];
      return lines.flatMap((line) => {
        // Ignoring all that is in a folder comes to the same as ignoring the folder.
        const pattern = line.trim().replace(/^!|\/\**$/g, '');
        const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
        if (pattern === '' || glob === '' || line.startsWith('#')) return [];
        return [{ folder, ignores: !line.startsWith('!'), matches: picomatch(glob, { dot: true }) }];
      });
    });
  return (path) => rules.findLast(({ folder, matches }) => matches(bareRelativePath(folder, path)))?.ignores;
}
