import { expect, test } from 'vitest';
import { open, openBuilt, type Tab } from '../support/browser';
import { build, serve } from '../support/parcel';
import { Recipe } from '../support/recipes';

const recipe = new Recipe('Elm inside React');

const BUTTONS = '[...document.querySelectorAll("button")].map((button) => button.textContent)';

/** At three, React removes the component. */
async function fillBasket(tab: Tab, from = 0): Promise<void> {
  for (let count = from + 1; count <= 3; count++) {
    await tab.page.click('button');
    await tab.shows(`${count} in the basket`);
  }
  await tab.has(BUTTONS, []);
}

test('props go in and events come out in a build, and React can remove the component', async () => {
  const app = recipe.install(recipe.project());
  await build(app);
  const tab = await openBuilt(app);
  await tab.has(BUTTONS, ['Add: 0']);
  await tab.page.click('button');
  await tab.has(BUTTONS, ['Add more: 1']);
  await fillBasket(tab, 1);
});

test('strict mode leaves one app, edits keep the state of both sides, and a removed app hears no more', async () => {
  const app = recipe
    .install(recipe.project())
    .edit('src/Counter.jsx', 'return () => counted.unsubscribe(onCount);', '')
    .edit('src/Counter.elm', 'import Browser', 'import Browser\nimport Browser.Events\nimport Json.Decode')
    .edit(
      'src/Counter.elm',
      'labelChanged LabelChanged',
      'Sub.batch [ labelChanged LabelChanged, Browser.Events.onKeyDown (Json.Decode.succeed Clicked) ]',
    );
  const tab = await open((await serve(app)).url);
  await tab.has(BUTTONS, ['Add: 0']);
  await tab.page.click('button');
  await tab.shows('1 in the basket');

  app.edit('src/Counter.elm', '": "', '" = "');
  await tab.has(BUTTONS, ['Add more = 1']);
  app.edit('src/Counter.jsx', '<div ref', '<div className="edited" ref');
  await tab.shows('Add more = 1', '.edited');
  await tab.has(BUTTONS, ['Add more = 1']);
  await tab.shows('1 in the basket');
  await fillBasket(tab, 1);
  await tab.page.keyboard.press('x');
  await tab.page.evaluate('new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)))');
  expect([await tab.page.textContent('p'), tab.loads]).toEqual(['3 in the basket', 1]);
});

test('React throws if Elm is given a node of its own', async () => {
  const app = recipe.install(recipe.project());
  app.edit('src/Counter.jsx', ".appendChild(document.createElement('div'))", '');
  app.edit('src/Counter.jsx', 'stop().remove()', 'stop()');
  const tab = await open((await serve(app)).url);
  for (const label of ['Add: 0', 'Add more: 1', 'Add more: 2']) await tab.page.getByText(label).click();
  await expect.poll(() => tab.errors.join()).toContain('removeChild');
  await tab.page.close();
  tab.errors.length = 0;
});
