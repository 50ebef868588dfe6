import { afterAll, expect, test } from 'vitest';
import { Folder } from '../../../../../../test/support/folder';
import { PAGES, routerApp } from '../../../../../../test/support/router-app';
import { ROUTERS } from '../../../../../../test/support/router-shapes';
import { lazyBuild, plainBuild } from '../../../../../../test/support/small-builds';
import type { SmallPage } from '../../../../../../test/support/small-page';

// One folder for all, so that Elm compiles the pages once.
const app = new Folder().options({ lazy: ['./src/Page/*.elm'], lazyPrefetch: false });
afterAll(() => app.dispose());

/** What the page shows at first, and after a click. */
function visit(page: SmallPage, name: string): string[] {
  page.start(`/${name.toLowerCase()}/1`);
  const first = page.settle();
  page.click();
  return [first, page.settle()];
}

test.each(Object.entries(ROUTERS))('through %s, a visit loads only its own page', async (_, definitions) => {
  app.write(routerApp(definitions));
  const [openPlain, lazy] = [plainBuild(app), await lazyBuild(app)];
  for (const name of PAGES) {
    const expected = visit(openPlain(), name);
    expect(expected[0]).toContain(`TEXT OF ${name}`);
    const page = lazy.open();
    expect(visit(page, name)).toEqual(expected);
    expect(page.fetched.join().match(/text of \w/g)).toEqual([`text of ${name}`]);
  }
  expect(lazy.shell.match(/text of \w/g)).toBeNull();
});
