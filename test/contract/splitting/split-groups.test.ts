import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openBuilt, type Tab } from '../../support/browser';
import { page } from '../../support/elm-sources';
import type { Folder } from '../../support/folder';
import { build, type BuildOptions } from '../../support/parcel';
import { example, project } from '../../support/project';
import { Random } from '../../support/random';
import { Spy } from '../../support/spy';

const entries = 'src/**/*.html';
const OWN_TEXT = {
  Home: 'Welcome to the front page',
  About: 'We make small things',
  Blog: 'No posts so far',
  Admin: 'Staff only',
};
const PAGES = { Home: '/index.html', About: '/about.html', Blog: '/blog/index.html' };
// A name in the kernel, which survives minifying.
const KERNEL = 'createTextNode';

const scripts = (app: Folder) => app.list('dist').filter((file) => file.endsWith('.js'));
const requested = (tab: Tab) => tab.requests.filter((path) => path.endsWith('.js'));
const loadedText = (app: Folder, tab: Tab) =>
  requested(tab)
    .map((path) => app.read(`dist${path}`))
    .join();
const membersLoaded = (app: Folder, tab: Tab) =>
  Object.keys(OWN_TEXT).filter((name) => loadedText(app, tab).includes(OWN_TEXT[name]));

async function useLazyApp(tab: Tab): Promise<void> {
  await tab.page.evaluate(
    'window.counts = []; app.ports.homeCounted.subscribe((count) => counts.push(count))',
  );
  await tab.page.click('text=Clicks');
  await tab.page.click('#open-admin');
  await tab.shows('Staff only: ready');
  await tab.page.keyboard.press('k');
  await tab.page.evaluate('admin.ports.notice.send("hello")');
  await tab.shows('Staff only: ready k hello');
  await tab.page.click('text=Clicks');
  await tab.has('counts', [1, 2]);
}

describe('three pages and a lazy app', () => {
  test.each<[string, BuildOptions['target']]>([
    ['by default', {}],
    ['without scope hoisting', { shouldScopeHoist: false }],
    ['with --no-optimize', { shouldOptimize: false }],
  ])('load only their own code and one runtime %s', async (_, target) => {
    const app = example('pages');
    const spy = new Spy(app);
    await build(app, { entries, target });
    expect(spy.compiles).toHaveLength(1);
    const runtimes = scripts(app).filter((file) => app.read(`dist/${file}`).includes(KERNEL));
    expect(runtimes).toHaveLength(1);

    for (const [name, path] of Object.entries(PAGES)) {
      const tab = await openBuilt(app, path);
      await tab.shows(OWN_TEXT[name]);
      expect(membersLoaded(app, tab)).toEqual([name]);
      expect(requested(tab)).toContain(`/${runtimes[0]}`);
      expect(await tab.page.evaluate('Object.keys(app.ports)')).toEqual([`${name.toLowerCase()}Counted`]);
      if (name !== 'Home') continue;
      await useLazyApp(tab);
      expect(membersLoaded(app, tab)).toEqual(['Home', 'Admin']);
    }
  });

  test('work in development', async () => {
    const app = example('pages').options({
      bundles: { site: ['./src/Pages/*.elm', './src/Admin.elm'] },
      debug: false,
    });
    await build(app, { entries, mode: 'development' });
    await useLazyApp(await openBuilt(app));
    await (await openBuilt(app, PAGES.Blog)).shows(OWN_TEXT.Blog);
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

  test('build to the same files in another folder', async () => {
    const apps = [example('pages'), project({}, 'somewhere/else/app').copy('pages')];
    const outputs = [];
    for (const app of apps) {
      await build(app, { entries });
      outputs.push(
        Object.fromEntries(
          app
            .list('dist')
            .filter((file) => !file.endsWith('.map'))
            .map((file) => [file, app.read(`dist/${file}`)]),
        ),
      );
    }
    expect(outputs[1]).toEqual(outputs[0]);
  });
});

test('an import of the whole group is one bundle, at most 2% larger than without splitting', async () => {
  const app = example('several-mains');
  const size = async () => {
    await build(app.remove('dist'));
    expect(scripts(app)).toHaveLength(1);
    const code = app.read(`dist/${scripts(app)[0]}`);
    return [code.length, gzipSync(code).length];
  };
  const whole = await size();
  app.options({ extraSources: { './src/Shop.elm': ['./src/Basket.elm', './src/Page/Footer.elm'] } });
  const split = await size();
  split.forEach((bytes, index) => expect(bytes).toBeLessThanOrEqual(whole[index] * 1.02));
  await (await openBuilt(app)).shows('Three Elm apps');
});

test("an app's ports hold those that it uses, in whichever order members load", async () => {
  const member = (name: string) => `module ${name} exposing (main)
import Ports
main : Program () () ()
main = Platform.worker { init = \\_ -> ( (), Cmd.batch [ Ports.shared "${name}", Ports.only${name} "${name}" ] ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
`;
  const app = project({
    'src/Ports.elm': `port module Ports exposing (..)\n${['shared', 'onlyA', 'onlyB'].map((name) => `port ${name} : String -> Cmd msg\n`).join('')}`,
    'src/A.elm': member('A'),
    'src/B.elm': member('B'),
    'src/index.html': page(),
    'src/index.js': `const members = { A: () => import('./A.elm'), B: () => import('./B.elm') };
      window.heard = [];
      (async () => {
        for (const name of location.search.slice(1)) {
          const { ports } = (await members[name]()).Elm[name].init();
          for (const port of ['shared', 'only' + name]) ports[port].subscribe((text) => heard.push(port + ' ' + text));
        }
      })();`,
  }).options({ bundles: { both: ['./src/A.elm', './src/B.elm'] } });
  await build(app);
  for (const order of ['AB', 'BA']) {
    await (
      await openBuilt(app, `/?${order}`)
    ).has('heard.toSorted()', ['onlyA A', 'onlyB B', 'shared A', 'shared B']);
  }
});

test('30 mains with overlapping imports need few requests', async () => {
  const random = new Random(1);
  const range = (count: number) => Array.from({ length: count }, (_, index) => index);
  const app = project().options({ bundles: { all: ['./src/M*.elm'] } });
  for (const n of range(120))
    app.write({ [`src/L${n}.elm`]: `module L${n} exposing (f)\nf s = String.toUpper s ++ "<${n}>"\n` });
  const uses = range(30).map(() => range(120).filter(() => random.chance(30)));
  uses.forEach((own, m) =>
    app.write({
      [`src/M${m}.elm`]: `module M${m} exposing (main)\nimport Html\n${own.map((n) => `import L${n}\n`).join('')}main = Html.text (String.concat [ ${own.map((n) => `L${n}.f ""`)} ])\n`,
      [`src/p${m}.js`]: `import { Elm } from './M${m}.elm';\nElm.M${m}.init({ node: document.getElementById('app') });`,
      [`src/p${m}.html`]: page(`./p${m}.js`),
    }),
  );
  app.manifest({ '@parcel/bundler-default': { minBundleSize: 5000 } });
  await build(app, { entries });
  expect(scripts(app).length).toBeLessThanOrEqual(35);
  for (const m of [0, 17, 29]) {
    const tab = await openBuilt(app, `/p${m}.html`);
    await tab.shows(uses[m].map((n) => `<${n}>`).join(''));
    expect(requested(tab).length).toBeLessThanOrEqual(4);
    expect(new Set(loadedText(app, tab).match(/<\d+>/g))).toEqual(new Set(uses[m].map((n) => `<${n}>`)));
  }
});
