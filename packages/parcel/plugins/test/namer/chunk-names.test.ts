import { sep } from 'node:path';
import { expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import type { Folder } from '../../../../../test/support/folder';
import { lazySite, scriptsWith } from '../../../../../test/support/lazy-site';
import { build } from '../../../../../test/support/parcel';

const withoutHash = (file: string): string => file.replace(/\.[\da-f]{8}\./, '.HASH.').replaceAll(sep, '/');
const chunksOf = (app: Folder): string[] => scriptsWith(app, 'self.parcelElmChunk=').map(withoutHash).sort();

/** Gives one of the site's pages another name. Its fragment stays. */
function rename(app: Folder, from: string, to: string): Folder {
  const text = app.read(`src/Page/${from}.elm`).replace(`Page.${from}`, `Page.${to}`);
  app.remove(`src/Page/${from}.elm`).write({ [`src/Page/${to}.elm`]: text });
  return app.edit('src/Main.elm', `Page.${from}`, `Page.${to}`);
}

test('chunks are named after their modules in each target, in any letters, also without content hashes', async () => {
  const app = rename(lazySite(), 'Blog', 'Журнал').manifest({
    targets: {
      new: { distDir: 'dist/new', publicUrl: './' },
      old: { distDir: 'dist/old', publicUrl: './', engines: { browsers: 'ie 11' } },
    },
  });
  app.edit('src/Prose.elm', 'shared prose', 'shared prose'.repeat(100));
  await build(app, { parcel: { shouldContentHash: false } });
  const names = ['Page.Shop', 'Page.Still', 'Page.Журнал', 'Prose'];
  // The old target has every script twice: as a module, and as `nomodule`.
  const files = ['new', 'old', 'old'].flatMap((target) => names.map((name) => `${target}/${name}.HASH.js`));
  expect(chunksOf(app)).toEqual(files.sort());

  const tab = await openBuilt(app, '/new/#blog');
  await tab.shows('text of Blog');
  const fetched = tab.requests.map((path) => withoutHash(decodeURI(path)));
  expect(fetched.filter((path) => path.includes('Page.'))).toEqual(['/new/Page.Журнал.HASH.js']);

  // A page that names no encoding, on a server that names none, has its classic scripts read as Latin-1.
  const [, shell] = /<script[^>]* src="?([^ ">]+)[^>]* nomodule/.exec(app.read('dist/old/index.html'));
  await tab.page.route(`**/${shell}`, (route) =>
    route.fulfill({ path: app.path('dist/old', shell), contentType: 'text/javascript; charset=latin1' }),
  );
  app.write({ 'dist/old/old.html': `<!doctype html><body><script src="${shell}"></script>` });
  await tab.page.goto(new URL('../old/old.html#blog', tab.page.url()).href);
  await tab.shows('text of Blog');
});
