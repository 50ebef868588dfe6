import { describe, expect, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { nodeEntry, START, workerMain } from '../../../../../test/support/elm-sources';
import { compileRaw } from '../../../../../test/support/every-build';
import { parcelElm, runNode } from '../../../../../test/support/node';
import { buildAndRun } from '../../../../../test/support/node-target';
import { build, useNoWorkers } from '../../../../../test/support/parcel';
import { example, project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { PRELUDE, randomModule } from '../../../../../test/support/random-program';

useNoWorkers();

test("generated programs give the same results as the compiler's own output", async () => {
  const mains = ['A', 'B', 'C'];
  const app = project({ 'src/Prelude.elm': PRELUDE, ...nodeEntry(...mains.map((name) => `./${name}.elm`)) });
  for (const seed of seeds(150))
    app.write({ [`src/Case${seed}.elm`]: randomModule(new Random(seed), `Case${seed}`) });
  mains.forEach((name, index) => {
    const cases = seeds(150).filter((seed) => seed % 3 === index || seed % 10 === 0);
    const results = `Json.Encode.encode 0 (Json.Encode.list Json.Encode.string [ ${cases.map((seed) => `Case${seed}.result`)} ])`;
    const imports = ['Json.Encode', 'Process', 'Task', ...cases.map((seed) => `Case${seed}`)].map(
      (each) => `import ${each}\n`,
    );
    // The results go through a task, a message and a port.
    const source = workerMain(name, 'RESULTS', imports.join(''))
      .replace('Program () () ()', 'Program () () String')
      .replace(
        `say${name} (RESULTS)`,
        () => `Process.sleep 0 |> Task.andThen (\\_ -> Task.succeed (${results})) |> Task.perform identity`,
      )
      .replace('\\_ _ -> ( (), Cmd.none )', `\\text _ -> ( (), say${name} text )`);
    app.write({ [`src/${name}.elm`]: source });
  });
  const files = mains.map((name) => `src/${name}.elm`);
  const lines = (script: string) =>
    runNode(app, '-e', START + script)
      .split('\n')
      .sort();

  compileRaw(app, 'raw.js', '--optimize', ...files);
  const expected = lines("start(require('./raw.js').Elm)");
  expect(new Set(expected.flatMap((line) => JSON.parse(line))).size).toBe(150);

  parcelElm(app, 'build', ...files, '--optimize', '--out', 'ours.mjs');
  expect(lines("import('./ours.mjs').then(({ Elm }) => start(Elm))")).toEqual(expected);
  expect(await buildAndRun(app)).toEqual(expected);
  expect(await buildAndRun(app.options({ bundles: { all: files } }))).toEqual(expected);
  expect(await buildAndRun(app.options({ optimize: false }))).toEqual(expected);
});

test.each(['last 2 Chrome versions', 'ie 11'])(
  'an app behaves as the raw output does, built for %s',
  async (browserslist) => {
    const pages = [];
    for (const isRaw of [true, false]) {
      const app = example('several-mains').manifest(isRaw ? {} : { browserslist });
      if (isRaw) {
        compileRaw(app, 'src/raw.js', '--optimize', 'src/Shop.elm', 'src/Basket.elm', 'src/Page/Footer.elm');
        app.write({ 'src/index.js': app.read('src/index.js').replace(/'\.\/Shop.*'/, "'./raw.js'") });
      }
      await build(app);
      const tab = await openBuilt(app);
      for (const button of ['Apples', 'Empty', 'Pears', 'Apples'])
        await tab.page.click(`button:text("${button}")`);
      await tab.shows('You have: Pears, Apples');
      pages.push(
        await tab.page.evaluate(
          '[...document.querySelectorAll("section, footer")].map((each) => each.outerHTML)',
        ),
      );
    }
    expect(pages[1]).toEqual(pages[0]);
  },
);

describe('postprocess', () => {
  const withPostprocess = (code: string) =>
    project({
      'src/Main.elm': workerMain('Main', '"before"'),
      ...nodeEntry('./Main.elm'),
      'post.js': code,
    }).options({ postprocess: './post.js' });

  test('gets the raw output, the mode and the mains, and editing it or its imports rebuilds', async () => {
    const app = withPostprocess(`const word = require('./word.js');
      module.exports = async (code, { mode, mains }) =>
        code.replace("'before'", JSON.stringify([word, mode, mains, code.startsWith('(function(scope)')].join(' ')));`);
    app.write({ 'word.js': 'module.exports = "one";' });
    expect(await buildAndRun(app)).toEqual(['one production Main true']);
    expect(await buildAndRun(app.edit('word.js', 'one', 'two'))).toEqual(['two production Main true']);
    expect(await buildAndRun(app.edit('post.js', "join(' ')", "join('-')"))).toEqual([
      'two-production-Main-true',
    ]);
    expect(await buildAndRun(app, { mode: 'development' })).toEqual(['two-development-Main-true']);
  });
});
