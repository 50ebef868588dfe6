// A main with two type errors, and what Elm says of them.
import { expect } from 'vitest';
import { COMPILER } from './elm';
import { staticMain } from './elm-sources';
import type { Folder } from './folder';
import { tryMake } from './plain-make.cjs';

/** It has a line of code that is wider than Elm's own text, and text that fills Elm's 80 columns. */
export const BROKEN_MAIN = staticMain(
  'Main',
  String.raw`List.map (\_ -> String.concat [ "a\\b", "*<b>*", "__x__", "and on, beyond eighty columns" ]) 3`,
);

export function elmsOwnText(app: Folder): string[] {
  const { stderr } = tryMake(COMPILER, app, ['src/Main.elm']);
  const reports = stderr.split(/^(?=-- )/m).map((report) => report.trim());
  expect(reports).toHaveLength(2);
  return reports;
}
