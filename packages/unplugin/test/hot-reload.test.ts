import { expect, test } from 'vitest';
import { open } from '../../../test/support/browser';
import { counter } from '../../../test/support/counter-app';
import { hotApp } from '../../../test/support/hot-edits';
import { serve } from './drivers/steps';
import { driver as vite } from './drivers/vite';
import { driver as webpack } from './drivers/webpack';

test.each([vite, webpack])(
  '$name reloads the page for code that can no longer be swapped in',
  async (driver) => {
    const app = hotApp({ 'src/Main.elm': counter('element') });
    const tab = await open(await serve(driver, app));
    await tab.shows('one 0.');
    app.options({ debug: false, optimize: true }).edit('src/Label.elm', 'one', 'two');
    await tab.shows('two 0.');
    expect(tab.console).toContain('[parcel-elm] The page reloads: its new Elm code cannot be swapped in.');
  },
);
