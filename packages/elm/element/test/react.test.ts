import { expect, test } from 'vitest';
import { openBuilt } from '../../../../test/support/browser';
import { build } from '../../../../test/support/parcel';
import { example } from '../../../../test/support/project';
import { RATINGS } from '../../../../test/support/rating';
import { Recipe } from '../../../../test/support/recipes';

test('in strict mode, React moves an element without a restart, and its removal stops the app', async () => {
  const app = new Recipe('Elm inside React').install(example('element'));
  // Strict mode does nothing in production.
  await build(app, { entries: ['src/react.html'], mode: 'development' });
  const tab = await openBuilt(app, '/react.html');
  await tab.has(RATINGS, ['1. Soup ☆☆☆ none', '2. Pie ☆☆☆ none']);
  await tab.page.locator('star-rating button').nth(2).click();
  await tab.page.locator('star-rating button').nth(3).click();
  await tab.page.getByText('Reverse').click();
  await tab.has(RATINGS, ['1. Pie ★☆☆ poor', '2. Soup ★★★ good']);

  await tab.page.evaluate(
    `window.heard = 0; document.querySelector('star-rating').addEventListener('rated', () => heard++)`,
  );
  for (let count = 0; count < 10; count++) await tab.page.getByText('Clear or start over').click();
  await tab.page.keyboard.press('Escape');
  await tab.shows('Soup: 0.', 'output');
  expect(await tab.page.evaluate('[document.querySelector("output").textContent, heard]')).toEqual([
    'Soup: 3. Pie: 1. Soup: 0. ',
    0,
  ]);
});
