// The scripts that may set a bundler up.
import { join } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { Outline } from '../../files/outline';
import { fileAndLine } from '../../origins/compiler-settings';
import { readSources, SCRIPT } from '../../survey/own-files';
import type { Survey } from '../../survey/survey';

export interface Config {
  file: TextFile;
  outline: Outline;
}

/** Why a config cannot be edited. */
export interface Obstacle {
  file: TextFile;
  start: number;
  reason: string;
}

export function configOf(file: TextFile): Config {
  return { file, outline: new Outline(file.text) };
}

/** With those that the survey leaves out, such as .storybook/main.ts. */
export function allScripts({ draft, scripts, isIgnored }: Survey): TextFile[] {
  const { inputs, root } = draft;
  const hidden = inputs
    .list(root)
    .filter((name) => name.startsWith('.') && !/^\.(git|yarn|pnp.*|parcel-cache)$/.test(name))
    .map((name) => join(root, name))
    .flatMap((path) => (inputs.isFile(path) ? path : inputs.list(path).map((name) => join(path, name))))
    .filter((path) => !isIgnored(path) && !isIgnored(join(path, '..')));
  return [...scripts, ...readSources(inputs, hidden, SCRIPT)];
}

/** Matches a package's name within a string, also with a path or a query after it. */
export function patternOf(...names: string[]): RegExp {
  return new RegExp(String.raw`(?:^|['"\`!]|node_modules/)(?:${names.join('|')})(?=$|['"\`!?/])`);
}

/** The scripts that have such a string. A comment does not count. */
export function configsWith(scripts: TextFile[], pattern: RegExp): Config[] {
  return scripts
    .filter(({ text }) => pattern.test(text))
    .map(configOf)
    .filter(({ outline }) => outline.mentions(pattern).length > 0);
}

export function describeObstacle(survey: Survey, obstacle: Obstacle): string {
  return `${fileAndLine(survey, obstacle)}: ${obstacle.reason}`;
}
