import { expect, test } from 'vitest';
import { open } from '../../support/browser';
import { readHot } from '../../support/core';
import { ELM_VERSION } from '../../support/elm';
import { nodeEntry, page, staticMain, workerMain } from '../../support/elm-sources';
import type { Folder } from '../../support/folder';
import { buildAndRun, FOR_NODE, said } from '../../support/node-target';
import { installWords } from '../../support/own-package';
import { build, failed, serve } from '../../support/parcel';
import { project } from '../../support/project';

const ELM = 'src/Words.elm';
const KERNEL = 'src/Elm/Kernel/Words.js';
const DETAILS = `elm-stuff/${ELM_VERSION}/d.dat`;

function withWords(home: string, main = workerMain('Main', 'Words.text', 'import Words')) {
  const app = project({ 'src/Main.elm': main, ...nodeEntry('./Main.elm') });
  const folder = installWords(app, home);
  const patch = (file: string, from: string, to: string): Folder =>
    app.edit(`${folder}/${file}`, from, to).remove(`${folder}/artifacts.dat`);
  return { app, folder, patch };
}

test.each([
  ['inside the project', 'elm-home', `elm-stuff/${ELM_VERSION}`],
  ['outside it', '../elm-home', DETAILS],
])('a cached build takes a patch when Elm would, with ELM_HOME %s', async (_, home, cache) => {
  const { app, patch } = withWords(home);
  expect(await buildAndRun(app)).toEqual(['elm0 kernel0']);
  patch(KERNEL, 'kernel0', 'kernel1');
  expect((await build(app, FOR_NODE)).transformed).toEqual([]);
  app.remove(cache);
  expect(await buildAndRun(app)).toEqual(['elm0 kernel1']);
});

test('so does a cached start in development', async () => {
  const { app, patch } = withWords('elm-home');
  await build(app, { ...FOR_NODE, mode: 'development' });
  patch(ELM, 'elm0', 'elm1').remove('elm-stuff');
  await build(app, { ...FOR_NODE, mode: 'development' });
  expect(said(app)).toEqual(['elm1 kernel0']);
});

test('an edit is not spliced into a Program with the old package', async () => {
  const { app, patch } = withWords('../elm-home', workerMain('Main', 'Label.text', 'import Label'));
  app.write({ 'src/Label.elm': 'module Label exposing (text)\nimport Words\ntext = "one " ++ Words.text\n' });
  await readHot(app);
  // A new time on elm.json has Elm read the packages again.
  patch(KERNEL, 'kernel0', 'kernel1').write({ 'elm.json': app.read('elm.json') });
  const unedited = await readHot(app);
  expect(unedited.way).toBe('whole');
  patch(KERNEL, 'kernel1', 'kernel2').remove(DETAILS);
  expect((await readHot(app.edit('src/Label.elm', 'one', 'two'))).way).toBe('whole');
  expect((await readHot(app.edit('src/Label.elm', 'two', 'three'))).way).toBe('spliced');
});

test('a running server follows patches, also through one that does not compile', async () => {
  const { app, folder, patch } = withWords('../elm-home', staticMain('Main', 'Words.text', 'import Words'));
  app.write({
    'src/index.js':
      "import { Elm } from './Main.elm';\nElm.Main.init({ node: document.getElementById('app') });",
    'src/index.html': page(),
  });
  const server = await serve(app);
  const tab = await open(server.url);
  await tab.shows('elm0 kernel0');

  patch(KERNEL, 'kernel0', 'kernel1').remove('elm-stuff');
  await tab.shows('elm0 kernel1');

  await server.after(() => patch(ELM, '"elm0 "', 'oops').remove(DETAILS), failed);
  app.edit(`${folder}/${ELM}`, 'oops', '"elm1 "');
  await tab.shows('elm1 kernel1');
});
