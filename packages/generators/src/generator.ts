import { resolve } from 'node:path';
import {
  missingFile,
  ok,
  parseJson,
  placeOf,
  type FilePath,
  type Inputs,
  type Located,
  type ModuleName,
  type Problem,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';
import type { Copy } from '@elm-parcel/core/source';

export interface GeneratorContext {
  module: ModuleName;
  /** Where the module will be written. */
  path: FilePath;
  /** What the paths in the settings are relative to. */
  directory: FilePath;
  /** Takes note of the files that the generator reads. */
  inputs: Inputs;
}

export interface Generated {
  /** A whole Elm module. */
  source: string;
  copies?: Copy[];
  warnings?: Problem[];
}

export type Generator<Settings> = (
  settings: Settings,
  context: GeneratorContext,
) => Result<Generated> | Promise<Result<Generated>>;

/** Reads the JSON file that an option names, or the one at `path` that its glob matched. */
export function readJsonInput(
  { inputs, directory }: GeneratorContext,
  option: Located<string>,
  path: FilePath = resolve(directory, option.value),
): Result<{ file: TextFile; json: unknown }> {
  const file = inputs.read(path);
  if (!file)
    return missingFile(inputs, {
      tag: 'generate',
      written: option.value,
      directory,
      path,
      place: placeOf(option.at),
    });
  const json = parseJson(file, 'generate');
  return json.ok ? ok({ file, json: json.value }) : json;
}
