import type { FilePath, Inputs, ModuleName, Problem, Result } from '@elm-parcel/core/base';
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
  /** The source of further modules that it imports. */
  extraModules?: Map<ModuleName, string>;
  copies?: Copy[];
  warnings?: Problem[];
}

export type Generator<Settings> = (
  settings: Settings,
  context: GeneratorContext,
) => Result<Generated> | Promise<Result<Generated>>;
