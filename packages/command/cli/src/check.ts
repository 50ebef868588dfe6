import { relative } from 'node:path';
import { findOutdated, type FilePath, type GeneratedFile, type Inputs, type Problem } from '@elm-parcel/core';

/** For `--check`: a problem if running `command` would change anything. */
export function checkFiles(
  inputs: Inputs,
  files: GeneratedFile[],
  leftovers: FilePath[],
  command: 'types' | 'generate',
): Problem[] {
  const outdated = findOutdated(inputs, files, command);
  if (!outdated.ok) return outdated.problems;
  const paths = [...outdated.value, ...leftovers];
  if (paths.length === 0) return [];
  const message = `Out of date: ${paths.map((path) => relative('.', path)).join(', ')}`;
  return [{ tag: command, message, hints: [`Run "npx parcel-elm ${command}".`] }];
}
