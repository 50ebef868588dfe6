import { resolve } from 'node:path';
import type { Inputs, TextFile } from '../base/inputs';
import { parseJson } from '../base/json';
import { nearestFile, relativePath } from '../base/paths';
import type { FilePath, ModuleName } from '../base/names';
import { didYouMean } from '../base/did-you-mean';
import { placeOf, type Located } from '../base/schema';
import { fail, ok, type Problem, type Result } from '../base/problem';

export interface Copy {
  from: FilePath;
  /** Relative to the output folder. */
  to: string;
}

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
  if (!file) {
    const near = nearestFile(inputs, path);
    const hints = didYouMean(near && relativePath(directory, near));
    return fail({
      tag: 'generate',
      message: `${option.value} does not exist.`,
      places: [placeOf(option.at)],
      hints,
    });
  }
  const json = parseJson(file, 'generate');
  return json.ok ? ok({ file, json: json.value }) : json;
}
