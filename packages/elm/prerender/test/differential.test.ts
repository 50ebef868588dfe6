// A page that is taken over must be the one that plain `elm make` draws from nothing, at once and after any messages.
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { openBuilt } from '../../../../test/support/browser';
import { COMPILER } from '../../../../test/support/elm';
import { IS_FORK, optionsForFork, putOnFork, TRANSLATOR } from '../../../../test/support/forks';
import { tryMake } from '../../../../test/support/plain-make.cjs';
import { Random, seeds } from '../../../../test/support/random';
import { RandomTrees } from './support/random-tree';
import { compile, page, rendererOf, writeDist } from './support/site';
import { STARTER, TREE, TREE_SCRIPT, treeApp } from './support/tree-app';

const FIRST_SEED = Number(process.env.PARCEL_ELM_TEST_SEED ?? 0);
const SEEDS = Number(process.env.PARCEL_ELM_TEST_SEEDS ?? 50);

/** The test says when a frame is drawn. */
const FRAMES =
  '<script>if (!window.parcelElmPrerendering) requestAnimationFrame = (draw) => nextFrame(draw)</script>';

const app = treeApp();
afterAll(() => app.dispose());

const KINDS = [
  'the same view',
  'with entries',
  'with strangers',
  'another view',
  'an unwritable view',
] as const;

function caseOf(seed: number, isFork: boolean) {
  const random = new Random(seed);
  const kind = KINDS[seed % KINDS.length];
  const trees = new RandomTrees(random, kind === 'an unwritable view');
  const built = trees.root();
  const view = kind === 'another view' ? trees.changed(built) : built;
  let shown = view;
  const steps: object[] = random.many(8, 8, () => {
    const roll = random.int(4);
    if (roll === 0) return { show: (shown = trees.changed(shown, true)) };
    return roll === 1 ? { type: random.int(100) } : { click: random.int(1000) };
  });
  const typed = kind === 'with entries' ? seeds(20).filter(() => random.chance(60)) : [];
  const strangers = kind === 'with strangers' ? random.many(1, 3, () => random.int(1000)) : [];
  // Without a fork, Elm does not survive a translation once it has started.
  const isTranslated = isFork && random.chance(50);
  const translations = isFork && random.chance(50) ? [{ translates: true }] : [];
  steps.splice(random.int(steps.length), 0, ...translations);
  return { kind, built, view, steps, typed, strangers, isTranslated };
}

test.each([
  ['our renderer', {}, '<div id="app"></div>', 0],
  ["Elm's renderer", { optimizeViews: false }, '<div id="app">Loading</div>', 1],
  ['a fork', optionsForFork(app), '<div id="app"></div>', 2],
])('with %s', async (name, options, mount, round) => {
  const isFork = IS_FORK || name === 'a fork';
  const body = `<div id="outer">${mount}</div>`;
  writeDist(app, {
    'elm.js': await compile(app, TREE, options),
    'index.js': TREE_SCRIPT,
    'index.html': page(body, FRAMES),
    'plain.html': `<!doctype html>${FRAMES}<div id="outer"><i id="app"></i></div><script src="/plain.js"></script><script>${STARTER}</script>`,
    'drive.js': readFileSync(new URL('support/drive.js', import.meta.url)),
    'drive.html': `<!doctype html><body><script>${TRANSLATOR}</script><script src="/drive.js"></script>`,
  });
  expect(tryMake(COMPILER, app, [...TREE, '--optimize', '--output=dist/plain.js']).status).toBe(0);
  if (isFork) putOnFork(app, 'dist/plain.js');
  const renderer = rendererOf(app, { processes: 1 });
  const tab = await openBuilt(app, '/drive.html');

  let messages = 0;
  const count = name === 'a fork' ? Math.ceil(SEEDS / 2) : SEEDS;
  for (const seed of seeds(count).map((each) => FIRST_SEED + round * SEEDS + each)) {
    const { kind, built, ...run } = caseOf(seed, isFork);
    const url = `/${seed}.html`;
    writeDist(app, { [url]: await renderer.render('/', built) });
    const result = await tab.page.evaluate((each) => globalThis.runCase(each), { url, ...run } as object);
    const about = `seed ${seed}, ${kind}: ${app.read(`dist${url}`).split('<body>')[1]}`;
    expect(result.traces[0], about).toBe(result.traces[1]);
    if (kind === 'the same view' || kind === 'with entries') expect(result.redrawn, about).toEqual([]);
    expect(result.strangersLeft, about).toEqual(isFork ? result.strangersInView : []);
    messages += result.messages;
  }
  expect(messages).toBeGreaterThan(count);
});
