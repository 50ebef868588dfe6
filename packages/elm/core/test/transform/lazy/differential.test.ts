import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openBuilt, type Tab } from '../../../../../../test/support/browser';
import { IS_OFFLINE } from '../../../../../../test/support/elm';
import { page } from '../../../../../../test/support/elm-sources';
import { compileRaw } from '../../../../../../test/support/every-build';
import { build, useNoWorkers } from '../../../../../../test/support/parcel';
import { project } from '../../../../../../test/support/project';
import { Random, seeds } from '../../../../../../test/support/random';
import { randomLazyApp } from '../../../../../../test/support/random-lazy-app';

useNoWorkers();

const DIRECT_CASES = 22;
const CASES_IN_TABLES = 16;
const CASES = DIRECT_CASES + CASES_IN_TABLES;

/** Picks the cases in bursts, without waiting. After each burst it waits for the view, and clicks in it. */
async function drive(bursts: number[][]) {
  const node = document.getElementById('app');
  const { ports } = globalThis.Elm.Main.init({ node, flags: bursts[0][0] });
  const said = [];
  const views = [];
  for (const name in ports) ports[name].subscribe?.((value) => said.push(value));
  const reused = { box: { n: 0 } };
  let marks = 0;
  const settle = async () => {
    ports.mark.send(++marks);
    while (document.querySelector('h1')?.textContent !== `${marks}` || said.at(-1) !== `mark ${marks}`)
      await new Promise(requestAnimationFrame);
    views.push(document.body.innerText);
  };
  for (const burst of bursts) {
    for (const index of burst) {
      ports.pick.send(index);
      ports.poke.send(index);
      ports.give.send(reused);
      reused.box.n++;
    }
    await settle();
    document.querySelector('button').click();
    await settle();
  }
  return { said, views };
}

/** Fails at once if the page throws, since the driver would wait for ever. */
function run(tab: Tab, bursts: number[][]) {
  const crash = tab.page.waitForEvent('pageerror', { timeout: 0 }).catch(() => undefined);
  return Promise.race([tab.page.evaluate(drive, bursts), crash.then(() => tab.errors)]);
}

const SETTINGS = [{}, {}, { optimizeJs: false }, { optimize: false }];

async function expectSameAsWhole(seed: number): Promise<void> {
  const random = new Random(seed);
  const app = project({
    ...randomLazyApp(random, DIRECT_CASES, CASES_IN_TABLES),
    'src/index.html': page(),
    'src/index.js': `import { Elm } from './Main.elm';\nwindow.Elm = Elm;`,
  }).options({ lazy: ['./src/Page/*.elm'], lazyPrefetch: false, ...SETTINGS[seed % SETTINGS.length] });
  const waiting = seeds(CASES);
  const bursts: number[][] = [];
  while (waiting.length > 0)
    bursts.push(random.many(1, 2, () => waiting.splice(random.int(waiting.length || 1), 1)).flat());

  await build(app, { target: { sourceMaps: false } });
  compileRaw(app, 'dist/raw.js', '--optimize', 'src/Main.elm');
  app.write({ 'dist/raw.html': page('./raw.js').replace('type="module" ', '') });
  const expected = await run(await openBuilt(app, '/raw.html'), bursts);
  expect(expected).toHaveProperty('views.length', 2 * bursts.length);

  const tab = await openBuilt(app);
  const firstLoad = tab.requests
    .filter((path) => path.endsWith('.js'))
    .map((path) => app.read(`dist${path}`));
  expect(firstLoad.join()).not.toContain('only in page');
  await tab.page.route('**/*.js', (route) => sleep(random.int(40)).then(() => route.continue()));
  expect(await run(tab, bursts)).toEqual(expected);
  expect(new Set(tab.requests).size).toBe(tab.requests.length);
  expect(tab.requests.length).toBeGreaterThan(CASES / 2);
}

test.each(seeds(SETTINGS.length))(
  'a split app does what the compiler’s output does, from seed %i',
  expectSameAsWhole,
);

// Every random app has such a command, unless the packages are the offline ones.
test("a split app sends a port's command in order with the tasks beside it", async ({ skip }) => {
  skip(IS_OFFLINE, 'The offline elm/core sends it only after all that those tasks lead to.');
  await expectSameAsWhole(SETTINGS.length);
});
