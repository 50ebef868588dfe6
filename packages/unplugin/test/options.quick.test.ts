import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { staticMain } from '../../../test/support/elm-sources';
import { project } from '../../../test/support/project';
import { workspaceIn } from '../../../test/support/without-parcel';

test("the type of the plugin's argument has every option", async () => {
  const app = project({ 'src/Main.elm': staticMain('Main') });
  const { problems } = await workspaceIn(app, { options: { qqqqqqqq: 1 } }).resolvePaths(['./src/Main.elm']);
  const [, known] = /^The options here are (.*)\.$/.exec(problems[0].hints[0]);
  const source = readFileSync(new URL('../src/options.ts', import.meta.url), 'utf8');
  const [body] = /interface Options \{[^]*?\n\}/.exec(source);
  expect(body.match(/(?<=^ {2})\w+(?=\?:)/gm)).toEqual(known.split(', '));
});
