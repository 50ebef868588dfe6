// How errors come out of a bundler. Their causes and words are tested without one.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../support/browser';
import { ELM_VERSION, elmJson } from '../support/elm';
import { nodeEntry, page, staticMain, workerMain } from '../support/elm-sources';
import { ACCENTED_FILES } from '../support/encodings';
import { project } from '../support/project';
import { BROKEN_MAIN, elmsOwnText } from '../support/type-errors';
import { buildAndRun, buildErrors, driver, FOR_NODE, needs, serve, tryBuild } from './bundler';
import { ofCore } from './depth';

const basic = () => project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });

test('the bundler gets the place of a compile error', async () => {
  const source = staticMain('Main', '{- 😀 -} oops');
  const app = project({ 'src/Main.elm': source, ...nodeEntry('./Main.elm') });
  const [{ places }] = (await tryBuild(app, FOR_NODE)).errors;
  const { start, end } = places[0].range;
  expect(places[0].file).toBe('src/Main.elm');
  expect(source.split('\n')[start.line - 1].slice(start.column - 1, end.column)).toBe('oops');
});

test('the bundler gets the place, the details and the hints of any other problem', async () => {
  const app = basic().write({ 'elm.json': elmJson({ version: '0.19.0' }) });
  expect(await buildErrors(app, { ...FOR_NODE, env: { PATH: '' } })).toBe(
    `elm.json asks for Elm 0.19.0, but no such compiler was found.\nat elm.json:6:18\nFound ${ELM_VERSION} at <app>/node_modules/.bin/elm\nhint: Or change "elm-version" to the version that you have.`,
  );
});

test("Elm's text keeps every character and its layout in the overlay", async () => {
  needs('overlay');
  const app = project({
    'src/Main.elm': staticMain('Main'),
    'src/index.js': "import './Main.elm';",
    'src/index.html': page(),
  });
  const tab = await open((await serve(app)).url);
  app.write({ 'src/Main.elm': BROKEN_MAIN });
  // It is not read a second time, since webpack takes it down for a moment if it hears of the save twice.
  let shown = '';
  await expect
    .poll(async () => (shown = await driver.overlayText(tab.page)))
    .toContain('TYPE MISMATCH in src/Main.elm');
  for (const report of elmsOwnText(app)) expect(shown).toContain(report.replace(/^.*\n\n/, ''));
  expect(shown).toContain(`${join('src', 'Main.elm')}:7:16`);
});

ofCore.test('CRLF works everywhere', async () => {
  const app = basic().write(ACCENTED_FILES).options({ bundles: {} });
  for (const file of ['src/Main.elm', 'src/Dep.elm', 'elm.json', 'package.json'])
    app.edit(file, '\n', '\r\n');
  expect(await buildAndRun(app)).toEqual(['caféé']);
});
