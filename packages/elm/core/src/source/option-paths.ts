import { resolve, win32 } from 'node:path';
import {
  isGlob,
  parseGlob,
  placeOf,
  readingsOf,
  relativePath,
  warnOfCase,
  withSlashes,
  type FilePath,
  type Inputs,
  type Located,
  type Lookup,
} from '../base';
import type { GeneratorSettings } from './generator-settings';

type Path = Located<string>;

/** The options that hold a path, apart from those that list Elm modules. */
export interface PathOptions {
  directory: string;
  compiler?: Path;
  elmJson?: Path;
  packages?: Map<string, Path>;
  postprocess?: Path;
  prerender?: { script?: Path };
  assets?: { root?: Path }[];
  generate?: { directory: Path; modules: Map<string, GeneratorSettings> };
}

function inputOf(settings: GeneratorSettings): Path {
  if ('translations' in settings) return settings.translations;
  if ('routes' in settings) return settings.routes;
  return 'files' in settings ? settings.files : settings.script;
}

/** Whether it names something in node_modules, as in an import. */
export function isBareSpecifier(text: string): boolean {
  return !/^\.\.?([\\/]|$)/.test(text) && !win32.isAbsolute(text);
}

function pathsIn(options: PathOptions): Path[] {
  const { compiler, elmJson, packages, postprocess, prerender, assets = [], generate } = options;
  const folders = [...(packages?.values() ?? [])].filter(({ value }) => !isBareSpecifier(value));
  const roots = assets.map(({ root }) => root);
  const generators = generate ? [generate.directory, ...[...generate.modules.values()].map(inputOf)] : [];
  return [compiler, elmJson, postprocess, prerender?.script, ...folders, ...roots, ...generators].flatMap(
    (path) => path ?? [],
  );
}

/** Has the paths that were written on Windows work on every system. Globs are read as they are matched. */
export function replaceBackslashes(inputs: Inputs, options: PathOptions): void {
  const exists = (text: string): boolean => !!inputs.peek(resolve(options.directory, text));
  for (const path of pathsIn(options)) {
    if (!path.value.includes('\\')) continue;
    const existing = readingsOf(path.value).find(exists);
    path.value = existing ?? (isGlob(path.value) ? path.value : withSlashes(path.value));
  }
}

function isCommand(path: Path, { compiler }: PathOptions): boolean {
  return path === compiler && !/[\\/]/.test(path.value);
}

/** Rewrites the paths so that they lead to the same files from `directory`. */
export function movePaths(options: PathOptions, directory: FilePath): void {
  if (directory === options.directory) return;
  for (const path of pathsIn(options)) {
    if (!isCommand(path, options))
      path.value = relativePath(directory, resolve(options.directory, path.value));
  }
  options.directory = directory;
}

export function warnOfCaseInOptions(lookup: Lookup, options: PathOptions): void {
  const { directory } = options;
  for (const { value, at } of pathsIn(options).filter((path) => !isCommand(path, options))) {
    const path = isGlob(value) ? parseGlob(directory, withSlashes(value)).base : resolve(directory, value);
    warnOfCase(lookup, { tag: 'options', directory, path, place: () => placeOf(at) });
  }
}
