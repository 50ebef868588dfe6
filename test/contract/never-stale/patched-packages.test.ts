import { expect, test } from 'vitest';
import { open } from '../../support/browser';
import { ELM_VERSION } from '../../support/elm';
import { page, staticMain } from '../../support/elm-sources';
import { DETAILS, ELM, KERNEL, withWords } from '../../support/patched-package';
import { said } from '../../support/said';
import { build, buildAfter, buildAndRun, failed, FOR_NODE, needs, serve } from '../bundler';

test.each([
  ['inside the project', 'elm-home', `elm-stuff/${ELM_VERSION}`],
  ['outside it', '../elm-home', DETAILS],
])('a cached build takes a patch when Elm would, with ELM_HOME %s', async (_, home, cache) => {
  const { app, patch } = withWords(home);
  expect(await buildAndRun(app)).toEqual(['elm0 kernel0']);
  patch(KERNEL, 'kernel0', 'kernel1');
  expect(await buildAndRun(app)).toEqual(['elm0 kernel0']);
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

test('a running server follows patches, also through one that does not compile', async () => {
  needs('hot reload');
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

  await buildAfter(server, () => patch(ELM, '"elm0 "', 'oops').remove(DETAILS), failed);
  app.edit(`${folder}/${ELM}`, 'oops', '"elm1 "');
  await tab.shows('elm1 kernel1');
});
