import { join } from 'node:path';
import type { FilePath, Inputs, TextFile } from '@elm-parcel/core/base';
import type { IgnoreRules } from './ignored';

const NEVER_OWN = /^(\..*|node_modules|elm-stuff|dist|coverage|vendor)$/;
const MAX_FOLDER_DEPTH = 8;
const LARGEST_SOURCE_BYTES = 1_000_000;

export const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|coffee)$/;
export const PAGE = /\.html?$/;

/** The files that the user wrote, the shallowest first. A folder with its own package.json is another project. */
export function listOwnFiles(inputs: Inputs, root: FilePath, isIgnored: IgnoreRules): FilePath[] {
  const files: FilePath[] = [];
  let folders = [root];
  for (let level = 0; level < MAX_FOLDER_DEPTH; level++) {
    const paths = folders.flatMap((folder) => {
      const names = inputs.list(folder);
      if (folder !== root && names.includes('package.json')) return [];
      return names.filter((name) => !NEVER_OWN.test(name)).map((name) => join(folder, name));
    });
    folders = [];
    for (const path of paths.filter((each) => !isIgnored(each)))
      (inputs.peek(path)?.isDirectory() ? folders : files).push(path);
  }
  return files;
}

/** The first text is in all that Elm prints. The second outlasts a minifier. */
export function isCompiledElm(text: string): boolean {
  return text.includes("scope['Elm']") || text.includes('github.com/elm/core/blob/1.0.0/hints');
}

export function readSources(inputs: Inputs, paths: FilePath[], kind: RegExp): TextFile[] {
  return paths
    .filter((path) => kind.test(path) && (inputs.peek(path)?.size ?? 0) <= LARGEST_SOURCE_BYTES)
    .flatMap((path) => inputs.read(path) ?? [])
    .filter(({ text }) => !isCompiledElm(text));
}

const ELM_IMPORT = /(?:\bfrom|\bimport|\brequire)[\s(]*["'](elm-bundle:[^"'\n]+|[^"'\n]+\.elm)[?"']/g;

/** The specifiers of a script's imports of Elm, without their queries. */
export function elmImportsOf({ text }: { text: string }): string[] {
  return [...text.matchAll(ELM_IMPORT)].map(([, specifier = '']) => specifier);
}
