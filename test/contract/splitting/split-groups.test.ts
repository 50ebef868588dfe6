import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../support/browser';
import { page } from '../../support/elm-sources';
import { example, project } from '../../support/project';
import { Random } from '../../support/random';
import {
  expectOwnCodeAndOneRuntime,
  loadedText,
  OWN_TEXT,
  PAGES,
  pagesOf,
  requested,
  scripts,
  useLazyApp,
} from '../../support/three-pages';
import { build, needs, shareProcesses } from '../bundler';
import { ofCore } from '../depth';

shareProcesses();

describe('three pages and a lazy app', () => {
  test('load only their own code and one runtime', async () => {
    needs('splitting');
    await expectOwnCodeAndOneRuntime((app) => build(app, { entries: pagesOf(app) }));
  });

  test('work in development', async () => {
    const app = example('pages').options({
      bundles: { site: ['./src/Pages/*.elm', './src/Admin.elm'] },
      debug: false,
    });
    await build(app, { entries: pagesOf(app), mode: 'development' });
    await useLazyApp(await openBuilt(app));
    await (await openBuilt(app, PAGES.Blog)).shows(OWN_TEXT.Blog);
  });

  test('build to the same files in another folder', async () => {
    const apps = [example('pages'), project({}, 'somewhere/else/app').copy('pages')];
    const outputs = [];
    for (const app of apps) {
      await build(app, { entries: pagesOf(app) });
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

ofCore.test("an app's ports hold those that it uses, in whichever order members load", async () => {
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

ofCore.test('30 mains with overlapping imports need few requests', async () => {
  needs('splitting', 'a smallest chunk');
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
  await build(app, { entries: pagesOf(app), smallestSharedChunk: 5000 });
  expect(scripts(app).length).toBeLessThanOrEqual(35);
  for (const m of [0, 17, 29]) {
    const tab = await openBuilt(app, `/p${m}.html`);
    await tab.shows(uses[m].map((n) => `<${n}>`).join(''));
    expect(requested(tab).length).toBeLessThanOrEqual(4);
    expect(new Set(loadedText(app, tab).match(/<\d+>/g))).toEqual(new Set(uses[m].map((n) => `<${n}>`)));
  }
});
