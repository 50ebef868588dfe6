import { basename, resolve } from 'node:path';
import {
  fail,
  missingFile,
  ok,
  placeOf,
  type FilePath,
  type Located,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';
import type { GeneratorContext } from '../generator';
import { MAX_MEGABYTES } from './limits';

/** Reads the file that an option names, or the one at `path` that its glob matched. */
export function readAnySize(
  { inputs, directory }: GeneratorContext,
  option: Located<string>,
  path: FilePath = resolve(directory, option.value),
): Result<TextFile> {
  const file = inputs.read(path);
  if (file) return ok(file);
  return missingFile(inputs, {
    tag: 'generate',
    written: option.value,
    directory,
    path,
    place: placeOf(option.at),
  });
}

/** The same, for formats whose parsers need many times a file's size in memory. */
export function readInput(
  context: GeneratorContext,
  option: Located<string>,
  path: FilePath = resolve(context.directory, option.value),
): Result<TextFile> {
  if ((context.inputs.statFile(path)?.size ?? 0) <= MAX_MEGABYTES * 1e6)
    return readAnySize(context, option, path);
  const message = `${basename(path)} is larger than ${MAX_MEGABYTES} MB, which is the most that a generator reads.`;
  return fail({ tag: 'generate', message, places: [{ file: path }] });
}
