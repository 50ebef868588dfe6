import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lazySite, scriptsWith } from '../../../../../test/support/lazy-site';
import { runNode } from '../../../../../test/support/node';
import { ROOT } from '../../../../../test/support/paths';

test('the build lists the gzipped bytes of the first load and of each module, also from the cache', () => {
  // The `nomodule` script has every chunk a second time, which no visitor loads as well.
  const app = lazySite().manifest({ browserslist: 'ie 11, chrome 80' });
  const numbers = Array.from({ length: 500 }, (_, index) => index ** 3).join();
  app.edit('src/Page/Shop.elm', 'text of Shop', `text of Shop ${numbers}`);
  app.edit('src/Page/Blog.elm', 'text of Blog', `text of Blog ${numbers.slice(0, 1000)}`);
  const bytesOf = (file: string): number => gzipSync(app.read(`dist/${file}`), { level: 9 }).length;
  const kilobytes = (...files: string[]): string =>
    `${(files.reduce((sum, file) => sum + bytesOf(file), 0) / 1000).toFixed(1)} kB`;

  for (let round = 0; round < 2; round++) {
    const output = runNode(app, join(ROOT, 'node_modules/parcel/lib/bin.js'), 'build', 'src/index.html');
    const [, shell] = /<script type="?module"? src="?\/([^ ">]+)/.exec(app.read('dist/index.html'));
    const [shop, blog, still, shared] = ['text of Shop', 'text of Blog', 'text of Still', 'shared prose'].map(
      (text) => scriptsWith(app, text).find((file) => app.read(`dist/${shell}`).includes(file)),
    );
    const besides = `and ${kilobytes(shared)} for shared code`;
    expect(stripVTControlCharacters(output).split('@elm-parcel/parcel-reporter: ').slice(1)).toEqual([
      `The first load of src/Main.elm is ${kilobytes(shell)}, gzipped.
Another ${kilobytes(shop, blog, still, shared)} loads on demand:
  Page.Shop     ${kilobytes(shop)}, ${besides}
  Page.Blog     ${kilobytes(blog)}, ${besides}
  Page.Still    ${kilobytes(still)}, ${besides}`,
    ]);
  }
});
