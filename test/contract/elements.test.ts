import { expect, test } from 'vitest';
import { open, openBuilt } from '../support/browser';
import { example } from '../support/project';
import { RATINGS, styleOf } from '../support/rating';
import { build, driver, needs, serve, shareProcesses } from './bundler';
import { ofCore } from './depth';

shareProcesses();

test('a main works as a custom element, with the styles of its classes and no others', async () => {
  const app = example('element');
  const hasClasses = !('CSS modules' in driver.lacks);
  if (!hasClasses) app.write({ 'src/Rating.elm': app.read('src/Rating.elm').replaceAll('css:./', '') });
  await build(app);
  const tab = await openBuilt(app);
  await tab.has(RATINGS, ['Food ☆☆☆ none', 'Service ☆☆☆☆☆ ']);
  await tab.page.locator('button').nth(1).click();
  await tab.page.evaluate(`document.querySelector('[locked]').setAttribute('label', 'Staff')`);
  await tab.has(RATINGS, ['Food ★★☆ fair', 'Staff ☆☆☆☆☆ ']);
  await tab.shows('Food: 2.', 'output');
  expect(await tab.page.locator('button:disabled').count()).toBe(5);

  expect(await tab.page.evaluate(styleOf('font-size', 'button'))).not.toBe('40px');
  if (!hasClasses) return;
  await tab.has(`[${styleOf('color', 'button')}, ${styleOf('display')}]`, ['rgb(200, 120, 0)', 'block']);
  expect(tab.console.filter((line) => line.includes('parcel-elm'))).toEqual([]);
});

test("edits to an element's code and styles keep its state", async () => {
  needs('hot reload', 'CSS modules');
  const app = example('element').edit('src/rating.module.css', '.star', '.loud { font-weight: 900; }\n.star');
  const tab = await open((await serve(app)).url);
  await tab.page.locator('button').first().click();
  await tab.has(styleOf('color', 'button'), 'rgb(200, 120, 0)');

  app.edit('src/rating.module.css', '200, 120, 0', '1, 2, 3');
  await tab.has(styleOf('color', 'button'), 'rgb(1, 2, 3)');
  app.edit('src/Rating.elm', '#rating', '#loud');
  await tab.has(styleOf('font-weight', 'div'), '900');
  expect([await tab.page.evaluate(RATINGS), tab.loads]).toEqual([['Food ★☆☆ poor', 'Service ☆☆☆☆☆ '], 1]);
});

ofCore.test('without the option, development tells what the styles need', async () => {
  needs('hot reload', 'CSS modules');
  const tab = await open((await serve(example('element').options({}))).url);
  await expect
    .poll(() => tab.console.filter((line) => line.includes('parcel-elm')))
    .toEqual([
      '[parcel-elm] <star-rating> lacks the styles of its "css:" classes. Set the option "shadowStyles" to true.',
    ]);
  expect(await tab.page.evaluate(styleOf('display'))).toBe('inline');
});
