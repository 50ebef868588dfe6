import { expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import { elmJson } from '../support/elm';
import { page, staticMain } from '../support/elm-sources';
import { project } from '../support/project';
import { build, needs, serve } from './bundler';

function generating() {
  return project({
    'elm.json': elmJson({ sourceDirectories: ['src', 'gen'] }),
    'gen/.keep': '',
    'en.json': { hello: 'Hello' },
    'notes/read me.txt': 'copied as it is',
    'src/Main.elm': staticMain('Main', 'Text.hello', 'import Text'),
    'src/index.js': "import { Elm } from './Main.elm';\nElm.Main.init({ node: app });",
    'src/index.html': page(),
  }).options({
    types: true,
    generate: {
      directory: 'gen',
      modules: { Text: { translations: './en.json' }, Notes: { files: './notes/*', copy: 'static' } },
    },
  });
}

const FETCHED = "fetch('/static/read me.txt').then((response) => response.text())";

test('a build generates modules, copies their files and writes declarations', async () => {
  const app = generating();
  await build(app);
  const tab = await openBuilt(app);
  await tab.shows('Hello');
  await tab.has(FETCHED, 'copied as it is');
  expect(app.list('src').filter((file) => file.endsWith('.ts'))).toEqual(['Main.elm.d.ts']);
});

test("the server has those files too, and follows a generator's input", async () => {
  needs('hot reload');
  const app = generating();
  const tab = await open((await serve(app)).url);
  await tab.shows('Hello');
  await tab.has(FETCHED, 'copied as it is');
  app.write({ 'en.json': { hello: 'Good day' } });
  await tab.shows('Good day');
  expect(tab.loads).toBe(1);
});
