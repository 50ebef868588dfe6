import { expect, test } from 'vitest';
import { open } from '../support/browser';
import { counter } from '../support/counter-app';
import { hotApp } from '../support/hot-edits';
import {
  PATCHED,
  patchedApp,
  PUBLISHED,
  withVendoredWords,
  WORDS_ELM,
  WORDS_KERNEL,
} from '../support/local-packages';
import { said } from '../support/said';
import { buildAfter, buildAndRun, failed, FOR_NODE, needs, serve, watch } from './bundler';
import { ofCore } from './depth';

test('a watcher follows an edit in the folder of a package, and the removal of the option', async () => {
  const app = patchedApp();
  app.env.PARCEL_ELM_NO_DEBUG = '1';
  const run = await watch(app, FOR_NODE);
  expect(said(app)).toEqual([PATCHED]);
  await buildAfter(run, () => app.edit(WORDS_KERNEL, 'kernel0', 'kernel1'));
  await expect.poll(() => said(app)).toEqual(['(elm0 kernel1)']);
  await buildAfter(run, () => app.options({}));
  await expect.poll(() => said(app)).toEqual([PUBLISHED]);
});

ofCore.test('so does a cached build', async () => {
  const app = patchedApp();
  expect(await buildAndRun(app)).toEqual([PATCHED]);
  expect(await buildAndRun(app.edit(WORDS_ELM, 'elm0', 'elm1'))).toEqual(['(elm1 kernel0)']);
  expect(await buildAndRun(app.options({}))).toEqual([PUBLISHED]);
});

const BOX = `module Box exposing (Box, new, show)

type Box = Box { size : Int }

new = Box { size = 1 }

show (Box box) = String.fromInt box.size
`;

ofCore.test(
  "edits to a package's Elm code are swapped in, and only its kernel reloads the page",
  async () => {
    needs('hot reload');
    const main = counter('element')
      .replace('import Label', 'import Box\nimport Label')
      .replace('{ count : Int,', '{ box : Box.Box, count : Int,')
      .replace('{ count = 0,', '{ box = Box.new, count = 0,')
      .replace('(Label.text ++', '(Label.text ++ " box " ++ Box.show model.box ++');
    const label = 'module Label exposing (text)\nimport Quotes\ntext = Quotes.text\n';
    const app = withVendoredWords(
      hotApp({ 'src/Main.elm': main, 'src/Label.elm': label, 'vendor/words/src/Box.elm': BOX }),
    );
    const server = await serve(app.edit('vendor/words/elm.json', '"Words"', '"Words", "Box"'));
    const tab = await open(server.url);
    await tab.page.click('button');
    await tab.shows(`${PATCHED} box 1 1.`);

    const { errors } = await buildAfter(
      server,
      () => app.edit(WORDS_ELM, '"elm0 "', 'More.text').edit(WORDS_ELM, 'import', 'import More\nimport'),
      failed,
    );
    expect(errors[0].places[0].file).toBe(WORDS_ELM);
    app.write({ 'vendor/words/src/More.elm': 'module More exposing (text)\ntext = "more "\n' });
    await tab.shows('(more kernel0) box 1 1.');

    // The running value has the old type, which no version number tells.
    const wider = BOX.replace('Int }', 'Int, unit : String }')
      .replace('1 }', '1, unit = "cm" }')
      .replace('box.size', 'box.size ++ box.unit');
    app.write({ 'vendor/words/src/Box.elm': wider });
    await tab.shows('(more kernel0) box 1cm 1.');
    app.edit('src/Label.elm', 'Quotes.text', '"own " ++ Quotes.text');
    await tab.shows('own (more kernel0) box 1cm 1.');
    expect(tab.loads).toBe(1);

    await buildAfter(server, () => app.remove('vendor/words/src/More.elm'), failed);
    app
      .edit(WORDS_KERNEL, 'kernel0', 'kernel1')
      .edit(WORDS_ELM, 'import More\n', '')
      .edit(WORDS_ELM, 'More.text', '""');
    await tab.shows('own (kernel1) box 1cm 0.');
  },
);
