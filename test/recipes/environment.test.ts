import { expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import { serve } from '../support/parcel';
import { runInShell } from '../support/readme';
import { Recipe } from '../support/recipes';

const recipe = new Recipe('Flags from the environment');

test('each build has the values of its own files and shell, on a warm cache', async () => {
  const app = recipe.project();
  const command = recipe.command('parcel build');
  await runInShell(app, command);
  await (await openBuilt(app)).shows('https://api.example.com, release 1.4.0');

  app.edit('.env.production', 'api.example', 'next.example');
  await runInShell(app, command);
  await (await openBuilt(app)).shows('https://next.example.com, release 1.4.0');

  await runInShell(app, command.replace('RELEASE=1.4.0', 'API_URL=/api'));
  await (await openBuilt(app)).shows('/api, release unknown');
});

test('a server has the values that .env held at its start', async () => {
  const app = recipe.project();
  const first = await serve(app);
  const tab = await open(first.url);
  await tab.shows('http://localhost:8000, release unknown');

  app.edit('.env', '8000', '9000').edit('src/index.js', '?? null', '?? "next"');
  await tab.shows('http://localhost:8000, release next');
  await tab.page.close();
  await first.stop();

  await (await open((await serve(app)).url)).shows('http://localhost:9000, release next');
});

test('Elm refuses a variable that is not set', async () => {
  const app = recipe.project().edit('src/index.js', ` ${recipe.snippet('??')}`, '');
  const tab = await open((await serve(app)).url);
  await tab.shows('Problem with the flags');
  expect(tab.errors.splice(0).join()).toContain('json.release');
});
