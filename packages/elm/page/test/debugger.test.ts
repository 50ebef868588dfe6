import { readFileSync } from 'node:fs';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { open, type Tab } from '../../../../test/support/browser';
import { debuggedApp, elmsScript, ourScript, PAGE_SCRIPT } from '../../../../test/support/debugger/builds';
import { changed, randomValue } from '../../../../test/support/debugger/random-values';
import { Random, seeds } from '../../../../test/support/random';
import { startServer } from '../../../../test/support/static-server';

let scripts: string[];

beforeAll(async () => {
  const app = debuggedApp();
  scripts = [PAGE_SCRIPT, elmsScript(app, 'elms', '--debug'), await ourScript(app, 'ours')];
  app.dispose();
});

async function openPage(): Promise<Tab & { run(code: string): Promise<unknown> }> {
  const server = await startServer((_, response) => response.end('<!doctype html><body>'));
  onTestFinished(server.close);
  const tab = await open(server.url);
  for (const content of scripts) await tab.page.addScriptTag({ content });
  // Only what the code returns is sent back.
  return Object.assign(tab, { run: (code: string) => tab.page.evaluate(`(() => { ${code} })()`) });
}

const SEEDS = Number(process.env.PARCEL_ELM_TEST_SEEDS ?? 12);
const STEPS = 40;

function randomSteps(seed: number) {
  const random = new Random(seed);
  let value = randomValue(random, 4);
  const first = value;
  const steps = random.many(STEPS, STEPS, () => {
    const [choice, isMessage] = [random.int(1000), random.chance(20)];
    if (random.chance(30)) return { send: (value = changed(random, value, 4)) };
    return random.chance(15) ? { travel: choice } : { click: choice, isMessage };
  });
  return { first, steps, opensAt: random.pick([0, 0, 10]) };
}

/** Gives the window's HTML after each step. */
const TRACE = `window.trace = (build, { first, steps, opensAt }) => {
  const app = new Debugged(build, valueFrom(first), { inFrame: true });
  const pick = (items, choice) => items[choice % items.length];
  const shown = steps.map((step, at) => {
    if (at === opensAt) app.open();
    if (step.send) app.send(valueFrom(step.send));
    if (at < opensAt) return '';
    const [lines, messages] = [app.lines(step.isMessage), app.all('.elm-debugger-entry')];
    const foldable = lines.filter((line) => /^[▸▾]/.test(line.textContent));
    if ('click' in step) app.click(pick(step.click % 8 > 0 && foldable.length > 0 ? foldable : lines, step.click >> 3));
    if ('travel' in step && messages.length > 0) {
      app.click(pick(messages, step.travel));
      if (step.travel % 4 > 0) app.resume();
    }
    return app.window.document.body.innerHTML;
  });
  app.resume();
  app.root.remove();
  return shown;
}`;

test("on small values the window is that of Elm's own debugger, after any messages, clicks and travels", async () => {
  const tab = await openPage();
  await tab.run(TRACE);
  let changes = 0;
  for (const seed of seeds(SEEDS)) {
    const { ours, elms, distinct } = (await tab.run(`
      const steps = ${JSON.stringify(randomSteps(seed))};
      const [ours, elms] = [trace('ours', steps), trace('elms', steps)];
      const at = ours.findIndex((html, step) => html !== elms[step]);
      return { ours: ours[at], elms: elms[at], distinct: new Set(elms).size };`)) as Record<string, never>;
    expect(ours, `seed ${seed}`).toBe(elms);
    changes += distinct;
  }
  expect(changes).toBeGreaterThan(SEEDS * 15);
});

test('while the window is closed, a larger value is not looked at more', async () => {
  const tab = await openPage();
  await tab.run(`
    window.modelOf = (size) => counting({
      ...Object.fromEntries(['list', 'array', 'dict', 'set'].map((kind) => [kind, numbers(kind, size)])),
      rows: list(range(size).map((id) => ({ id }))), chain: chain(size), shared: shared(Math.log2(size)),
      text: 'x'.repeat(size),
    });
    // Escaping a string reads it.
    const { replace } = String.prototype;
    String.prototype.replace = function (...args) { looks += this.length; return replace.apply(this, args); };
    window.looksOf = (step) => { looks = 0; step(); return looks; };`);
  const looksAt = async (size: number) => {
    const closed = await tab.run(`
      window.model = modelOf(${size});
      const init = looksOf(() => (window.app = new Debugged('ours', model)));
      const rows = counting(list(range(${size}).map((id) => ({ id }))));
      const listAsModel = looksOf(() => new Debugged('ours', rows).send(rows));
      return { init, message: looksOf(() => app.send(model)), listAsModel };`);
    await tab.run(`
      app.open();
      for (const line of ['▸list', '▸dict', '▸rows', '▸99 = { id']) app.clickLine(line);
      app.window.close();`);
    await tab.has('app.isClosed()', true);
    return { ...(closed as object), afterClosing: await tab.run('return looksOf(() => app.send(model))') };
  };
  const [small, large] = [await looksAt(2 ** 8), await looksAt(2 ** 14)];
  for (const step in large) expect(large[step], step).toBeLessThanOrEqual(small[step]);
  const ofElms = await tab.run(`return looksOf(() => new Debugged('elms', modelOf(2 ** 8)))`);
  expect(ofElms).toBeGreaterThan(2 ** 8 * 20);
});

test('collections of a million items are shown a page at a time', async () => {
  const tab = await openPage();
  for (const kind of ['List', 'Array', 'Set', 'Dict']) {
    const seen = await tab.run(`
      const items = numbers('${kind.toLowerCase()}', 1e6);
      const app = new Debugged('ours', { items }, { inFrame: true });
      app.send({ items });
      app.open();
      const [closed, message] = [app.texts(), app.texts(true)];
      app.clickLine('▸items');
      const first = app.texts().slice(-3, -1);
      app.clickLine('Show more');
      app.send({ items });
      const second = app.texts().slice(-3, -1);
      app.send(items);
      return { closed, message, first, second, inMessage: app.texts(true)[0], lines: app.texts(true).length };`);
    expect(seen).toEqual({
      closed: ['▾{', `▸items = ${kind}(1000000)`, '}'],
      message: ['▾Show {items}', `▸items = ${kind}(1000000)`],
      first: ['99 = 99', 'Show more (999900 left)'],
      second: ['199 = 199', 'Show more (999800 left)'],
      inMessage: `▾Show ${kind}(1000000)`,
      lines: 102,
    });
  }
});

test('sizes stay true when a collection shares most of itself with the last', async () => {
  const tab = await openPage();
  const seen = await tab.run(`
    const [items, dict] = [numbers('list', 5500), numbers('dict', 5000)];
    const app = new Debugged('ours', tagged('#2', items, dict), { inFrame: true });
    app.open();
    const grown = { ...dict, e: { ...dict, d: dict.e, e: dict.e } };
    app.send(tagged('#3', items.b.b, { $: '::', a: 0, b: items }, grown));
    const count = (node) => (node.d ? count(node.d) + 1 + count(node.e) : 0);
    return [app.texts()[0], count(grown)];`);
  expect(seen[0]).toBe(`▾( List(5498), List(5501), Dict(${seen[1]}) )`);
});

test("deep and shared values, long strings and kernels' objects can be opened", async () => {
  const tab = await openPage();
  const seen = await tab.run(`
    const loop = { nothing: null, odd: { $: null }, get broken() { throw new Error('not for reading'); } };
    loop.self = loop;
    const model = {
      chain: chain(1e6), shared: shared(200), text: 'x'.repeat(5e7) + 'the end', loop, node: document.body,
      file: new File(['abc'], 'a.txt'), bytes: new DataView(new ArrayBuffer(1e6)), floats: new Float64Array(1e6),
    };
    const app = new Debugged('ours', model, { inFrame: true });
    for (const value of [model.chain, model.text, null, model]) app.send(value);
    app.open();
    const clicked = ['▸chain', '▸1 = Link', '▸shared', '▸loop', '▸self', '▸file', '▸floats', '▸node', 'Show more ('];
    app.click(app.lines()[0]);
    for (const line of clicked) app.clickLine(line);
    const titles = app.all('.elm-debugger-entry-content').map(({ textContent }) => textContent);
    return { lines: app.texts(), titles };`);
  const { lines, titles } = seen as Record<string, string[]>;
  expect(lines).toEqual(
    expect.arrayContaining([
      '▸1 = Link 999997 Link …',
      '▸0 = Both Both … Both …',
      'nothing = <internals>',
      'odd = <internals>',
      'broken = <internals>',
      'name = "a.txt"',
      'tagName = "BODY"',
      '999 = 0',
      `text = "${'x'.repeat(20_000)}…xxxthe end"`,
      'Show more (49979997 characters left)',
    ]),
  );
  expect(titles).toEqual([
    'Show …',
    'Show …',
    `Show "${'x'.repeat(1000)}…xxxthe end"`,
    `Show ${'Link … '.repeat(143)}…`,
  ]);
});

async function exported(tab: Awaited<ReturnType<typeof openPage>>): Promise<string> {
  const [download] = await Promise.all([tab.page.waitForEvent('download'), tab.run(`app.press('Export')`)]);
  return download.path();
}

async function importInto(tab: Awaited<ReturnType<typeof openPage>>, file: string): Promise<void> {
  await tab.run(`window.app = new Debugged('ours', 0, { inFrame: true }); app.open(); app.press('Import');`);
  await tab.page.frames().at(-1).setInputFiles('input[type=file]', file);
}

test('a small history is exported as Elm does it', async () => {
  const tab = await openPage();
  const texts: string[] = [];
  for (const build of ['ours', 'elms']) {
    await tab.run(`
      window.app = new Debugged('${build}', 0, { inFrame: true });
      app.send({ items: numbers('list', 300), letter: new String('é') });
      app.open();`);
    texts.push(readFileSync(await exported(tab), 'utf8'));
  }
  expect(texts[0]).toBe(texts[1]);
});

test('a history with long, shared and circular values can be travelled, exported and imported', async () => {
  const tab = await openPage();
  await tab.run(`
    const [items, loop] = [numbers('list', 1e5), {}];
    loop.self = loop;
    window.app = new Debugged('ours', 0, { inFrame: true });
    for (const value of [items, shared(200), { $: 0, a: loop }, tagged('#2', items, 'x'.repeat(200))]) app.send(value);
    app.open();
    app.jumpTo(0);`);
  const file = await exported(tab);
  await tab.run('app.resume()');
  await importInto(tab, file);
  await tab.has('(app.isClosed(), app.texts()[0])', '▾( List(100000), "xxxxxxx...xxxxxxx" )');
  const past = await tab.run(
    `return [0, 1, 2].map((index) => (app.jumpTo(index), app.texts()[0].replace(/[▸▾]/, '')))`,
  );
  expect(past).toEqual(['List(100000)', 'Both Both … Both …', '<internals>']);

  await tab.run(`app.resume(); app.send({ $: 0, a: 1n }); app.press('Export'); app.send(7)`);
  await tab.has('app.texts()', ['7']);
  await expect.poll(() => tab.console.join()).toContain("The debugger's history cannot be exported as JSON.");
});
