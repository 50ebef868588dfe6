import { relative } from 'node:path';
import {
  all,
  fail,
  isOutdated,
  ok,
  type FilePath,
  type GeneratedFile,
  type Inputs,
  type Result,
} from '@elm-parcel/core';

/** For `--check`: fails if running `command` would change anything. */
export function checkFiles(
  inputs: Inputs,
  files: GeneratedFile[],
  leftovers: FilePath[],
  command: 'types' | 'generate',
): Result<null> {
  const outdated = all(files.map((file) => isOutdated(inputs, file, command)));
  if (!outdated.ok) return outdated;
  const paths = [...files.filter((_, index) => outdated.value[index]).map(({ path }) => path), ...leftovers];
  if (paths.length === 0) return ok(null);
  const message = `Out of date: ${paths.map((path) => relative('.', path)).join(', ')}`;
  return fail({ tag: command, message, hints: [`Run "npx parcel-elm ${command}".`] });
}
