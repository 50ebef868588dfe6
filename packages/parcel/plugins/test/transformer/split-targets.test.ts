// Split groups and lazy modules under Parcel's own targets and flags.
import { basename } from 'node:path';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { fetchedText, lazySite } from '../../../../../test/support/lazy-site';
import { build, type BuildOptions } from '../../../../../test/support/parcel';
import { example } from '../../../../../test/support/project';
import { expectOwnCodeAndOneRuntime, useLazyApp } from '../../../../../test/support/three-pages';

describe('three pages and a lazy app', () => {
  const entries = 'src/**/*.html';

  test.each<[string, BuildOptions['target']]>([
    ['without scope hoisting', { shouldScopeHoist: false }],
    ['with --no-optimize', { shouldOptimize: false }],
  ])('load only their own code and one runtime %s', async (_, target) => {
    await expectOwnCodeAndOneRuntime((app) => build(app, { entries, target }));
  });

  test('work as module and as nomodule', async () => {
    const app = example('pages').manifest({ browserslist: 'ie 11, chrome 80' });
    await build(app, { entries });
    await useLazyApp(await openBuilt(app));
    // Makes Chromium run what an old browser would.
    const legacy = app
      .read('dist/index.html')
      .replace(/<script type="?module[^>]*><\/script>/g, '')
      .replaceAll(' nomodule', '');
    expect(legacy).not.toBe(app.read('dist/index.html'));
    await useLazyApp(await openBuilt(app.write({ 'dist/index.html': legacy })));
  });
});

describe('a site with lazy pages', () => {
  test('gets ES5 throughout in a target without ES modules', async () => {
    const app = lazySite().manifest({ browserslist: 'ie 11' });
    await build(app);
    const [element] = /<script[^>]* nomodule[^>]*>/.exec(app.read('dist/index.html'));
    app.write({
      'dist/old.html': `<!doctype html><body>${element.replace('nomodule', '').replace('/', './')}</script>`,
    });
    const tab = await openBuilt(app, '/old.html#blog', '/moved');
    await tab.shows('text of Blog é');
    const scripts = tab.requests.filter((path) => path.endsWith('.js'));
    expect(scripts).toHaveLength(3);
    for (const path of scripts) parse(app.read(`dist/${basename(path)}`), { ecmaVersion: 5 });
  });

  test('is still split without minifying or scope hoisting', async () => {
    const app = lazySite();
    await build(app, { target: { shouldOptimize: false, shouldScopeHoist: false } });
    const tab = await openBuilt(app, '/#shop');
    await tab.shows('text of Shop');
    expect(fetchedText(app, tab)).not.toContain('text of Blog');
  });
});
