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
import { MOST_MEGABYTES } from './limits';

/** Reads the file that an option names, or the one at `path` that its glob matched. */
export function readInput(
  { inputs, directory }: GeneratorContext,
  option: Located<string>,
  path: FilePath = resolve(directory, option.value),
): Result<TextFile> {
  if ((inputs.statFile(path)?.size ?? 0) > MOST_MEGABYTES * 1e6) {
    const message = `${basename(path)} is larger than ${MOST_MEGABYTES} MB, which is the most that a generator reads.`;
    return fail({ tag: 'generate', message, places: [{ file: path }] });
  }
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
