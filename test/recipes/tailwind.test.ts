import { expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import type { Folder } from '../support/folder';
import { build, serve } from '../support/parcel';
import { Recipe } from '../support/recipes';

const recipe = new Recipe('Tailwind');

const PADDING = 'getComputedStyle(document.querySelector("button")).padding';

function setClass(app: Folder, expression: string): void {
  const main = app.read('src/Main.elm').replace(/\[ class .+, onClick/, `[ class (${expression}), onClick`);
  app.write({ 'src/Main.elm': main });
}

function useClassFromModule(app: Folder, file: string, name: string): void {
  app.write({ [file]: `module Look exposing (padding)\npadding = "${name}"\n` });
  app.edit('src/Main.elm', 'import Browser', 'import Browser\nimport Look');
  setClass(app, 'Look.padding');
}

async function builtPadding(app: Folder): Promise<string> {
  await build(app);
  const tab = await openBuilt(app);
  await tab.shows('Clicks: 0');
  return tab.page.evaluate(PADDING);
}

test('a build has the classes that Elm files spell out, also on a warm cache', async () => {
  const app = recipe.install(recipe.project());
  expect(await builtPadding(app)).toBe('16px');

  setClass(app, recipe.snippet('"p-" ++'));
  expect(await builtPadding(app)).toBe('0px');

  useClassFromModule(app, 'src/Look.elm', 'p-6');
  expect(await builtPadding(app)).toBe('24px');
});

test('a class that is added while serving takes effect, and the model stays', async () => {
  const app = recipe.install(recipe.project());
  const tab = await open((await serve(app)).url);
  await tab.has(PADDING, '16px');
  await tab.page.click('button');
  await tab.shows('Clicks: 1');

  app.edit('src/Main.elm', 'p-4', 'p-8');
  await tab.has(PADDING, '32px');

  useClassFromModule(app, 'src/Look.elm', 'p-10');
  await tab.has(PADDING, '40px');

  app.edit('src/Look.elm', 'p-10', 'p-12');
  await tab.has(PADDING, '48px');
  await tab.shows('Clicks: 1');
  expect(tab.loads).toBe(1);
});

test('Elm modules in an npm package need a line of their own', async () => {
  const app = recipe.install(recipe.project());
  app.edit('elm.json', '"src"', '"src", "node_modules/design-kit/elm"');
  useClassFromModule(app, 'node_modules/design-kit/elm/Look.elm', 'p-6');
  expect(await builtPadding(app)).toBe('0px');

  app.write({ 'src/style.css': app.read('src/style.css') + recipe.snippet('@source') });
  expect(await builtPadding(app)).toBe('24px');
});
