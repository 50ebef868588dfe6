// How errors come out of Parcel. Their causes and words are tested without it.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { open } from '../support/browser';
import { COMPILER, ELM_VERSION, elmJson } from '../support/elm';
import { nodeEntry, page, staticMain, workerMain } from '../support/elm-sources';
import { ACCENTED_FILES, ENCODINGS } from '../support/encodings';
import { buildAndRun, FOR_NODE } from '../support/node-target';
import { runScript } from '../support/node';
import { buildErrors, serve, tryBuild } from '../support/parcel';
import { ROOT } from '../support/paths';
import { project } from '../support/project';
import { tryMake } from '../support/plain-make.cjs';

const basic = () => project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });

test('Parcel gets the place of a compile error', async () => {
  const source = staticMain('Main', '{- 😀 -} oops');
  const app = project({ 'src/Main.elm': source, ...nodeEntry('./Main.elm') });
  const [{ codeFrames }] = (await tryBuild(app, FOR_NODE)).errors;
  const { start, end } = codeFrames[0].codeHighlights[0];
  expect(codeFrames[0].filePath).toBe(app.path('src/Main.elm'));
  expect(source.split('\n')[start.line - 1].slice(start.column - 1, end.column)).toBe('oops');
});

test('Parcel gets the place, the details and the hints of any other problem', async () => {
  const app = basic().write({ 'elm.json': elmJson({ version: '0.19.0' }) });
  expect(await buildErrors(app, { ...FOR_NODE, env: { PATH: '' } })).toBe(
    `elm.json asks for Elm 0.19.0, but no such compiler was found.\nat elm.json:6:18\nFound ${ELM_VERSION} at <app>/node_modules/.bin/elm\nhint: Or change "elm-version" to the version that you have.`,
  );
});

describe("Elm's text keeps every character and its layout", () => {
  // It has a line of code that is wider than Elm's own text, and text that fills Elm's 80 columns.
  const broken = staticMain(
    'Main',
    String.raw`List.map (\_ -> String.concat [ "a\\b", "*<b>*", "__x__", "and on, beyond eighty columns" ]) 3`,
  );
  const elmsOwnText = (app) => {
    const { stderr } = tryMake(COMPILER, app, ['src/Main.elm']);
    const reports = stderr.split(/^(?=-- )/m).map((report) => report.trim());
    expect(reports).toHaveLength(2);
    return reports;
  };

  test('in a log, once', () => {
    const app = project({ 'src/Main.elm': broken, ...nodeEntry('./Main.elm') });
    const { stderr, status } = runScript(
      app,
      join(ROOT, 'node_modules/parcel/lib/bin.js'),
      'build',
      'src/index.js',
    );
    expect(status).toBe(1);
    const [first, second] = elmsOwnText(app);
    expect(stderr.replace(/ +$/gm, '').trim()).toBe(`@elm-parcel/parcel-transformer:
${first}
  ${app.path('src/Main.elm')}:7:16

@elm-parcel/parcel-transformer:
${second}
  ${app.path('src/Main.elm')}:7:109`);
  });

  test('in the overlay', async () => {
    const app = project({
      'src/Main.elm': staticMain('Main'),
      'src/index.js': "import './Main.elm';",
      'src/index.html': page(),
    });
    const tab = await open((await serve(app)).url);
    app.write({ 'src/Main.elm': broken });
    await tab.shows('TYPE MISMATCH in src/Main.elm');
    const shown = await tab.page.evaluate('document.body.innerText');
    for (const report of elmsOwnText(app)) expect(shown).toContain(report.replace(/^.*\n\n/, ''));
    await tab.shows(`${app.path('src/Main.elm')}:7:16`, 'a');
  });
});

describe('files as people save them', () => {
  describe.each(Object.entries(ENCODINGS))('%s', (encoding, encode) => {
    test("is named in an Elm folder's own package.json", async () => {
      const app = project({
        'src/elm/Main.elm': workerMain('Main'),
        'src/elm/package.json': encode('{ "description": "é" }'),
        ...nodeEntry('./elm/Main.elm'),
      });
      const [message] = (await buildErrors(app, FOR_NODE)).split('\n');
      expect(message).toBe(`package.json is saved as ${encoding}, but Parcel reads only plain UTF-8.`);
    });
  });

  test('CRLF works everywhere', async () => {
    const app = basic().write(ACCENTED_FILES).options({ bundles: {} });
    for (const file of ['src/Main.elm', 'src/Dep.elm', 'elm.json', 'package.json'])
      app.edit(file, '\n', '\r\n');
    expect(await buildAndRun(app)).toEqual(['caféé']);
  });
});
