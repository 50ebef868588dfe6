// How Parcel lays errors out, and the error that only Parcel causes.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { open } from '../../../../../test/support/browser';
import { nodeEntry, page, staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { ENCODINGS } from '../../../../../test/support/encodings';
import { runScript } from '../../../../../test/support/node';
import { FOR_NODE } from '../../../../../test/support/node-target';
import { buildErrors, serve } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';
import { BROKEN_MAIN, elmsOwnText } from '../../../../../test/support/type-errors';

test("Elm's text keeps every character and its layout in a log, once", () => {
  const app = project({ 'src/Main.elm': BROKEN_MAIN, ...nodeEntry('./Main.elm') });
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

test('the overlay links to the place of an error', async () => {
  const app = project({
    'src/Main.elm': staticMain('Main'),
    'src/index.js': "import './Main.elm';",
    'src/index.html': page(),
  });
  const tab = await open((await serve(app)).url);
  app.write({ 'src/Main.elm': BROKEN_MAIN });
  await tab.shows(`${app.path('src/Main.elm')}:7:16`, 'a');
});

describe.each(Object.entries(ENCODINGS))('a file that is saved as %s', (encoding, encode) => {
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
