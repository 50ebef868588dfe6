import { resolve } from 'node:path';
import {
  isGlob,
  parseGlob,
  placeOf,
  readingsOf,
  warnOfCase,
  withSlashes,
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
  postprocess?: Path;
  assets?: { root?: Path }[];
  generate?: { directory: Path; modules: Map<string, GeneratorSettings> };
}

function inputOf(settings: GeneratorSettings): Path {
  if ('translations' in settings) return settings.translations;
  if ('routes' in settings) return settings.routes;
  return 'files' in settings ? settings.files : settings.script;
}

function pathsIn({ compiler, elmJson, postprocess, assets = [], generate }: PathOptions): Path[] {
  const roots = assets.map(({ root }) => root);
  const generators = generate ? [generate.directory, ...[...generate.modules.values()].map(inputOf)] : [];
  return [compiler, elmJson, postprocess, ...roots, ...generators].flatMap((path) => path ?? []);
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

export function warnOfCaseInOptions(lookup: Lookup, options: PathOptions): void {
  const { directory } = options;
  for (const { value, at } of pathsIn(options)) {
    const isCommand = value === options.compiler?.value && !/[\\/]/.test(value);
    if (isCommand) continue;
    const path = isGlob(value) ? parseGlob(directory, withSlashes(value)).base : resolve(directory, value);
    warnOfCase(lookup, { tag: 'options', directory, path, place: () => placeOf(at) });
  }
}
