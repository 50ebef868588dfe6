import { expect, test } from 'vitest';
import { openBuilt, type Tab } from '../../../../test/support/browser';
import { page } from '../../../../test/support/elm-sources';
import { compileRaw } from '../../../../test/support/every-build';
import { openHeld } from '../../../../test/support/lazy-site';
import { VALUES_APP } from '../../../../test/support/lazy-values-app';
import { build } from '../../../../test/support/parcel';
import { project } from '../../../../test/support/project';

/** What Elm says, and then what it shows. The case with keys is heard by the apps before it, so it is the first. */
const CASES: [name: string, script: string, said: string[]][] = [
  [
    'events of a handler and of a subscription',
    `start(); const field = box.querySelector('input');
    for (const text of ['a', 'b']) {
      field.value = text; field.dataset.row = text + text;
      if (field.dispatchEvent(new CustomEvent('poke', { cancelable: true, detail: { n: 5 } }))) throw 'not prevented';
      field.dispatchEvent(new Event('keydown', { bubbles: true }));
    }
    field.value = ''; field.id = 'renamed'`,
    ['a aa fieldouter 5', 'a aa', 'b bb fieldouter 5', 'b bb'],
  ],
  [
    'a reused object, with a cycle and a field that comes and goes',
    `start(); const o = { n: 1 }; o.self = o;
    ports.wrapped.send(o); delete o.n; ports.wrapped.send(o); o.n = 3; ports.wrapped.send(o); o.n = 4`,
    ['1 1', '3 3'],
  ],
  [
    'a port with two subscriptions, of which one decodes in its tagger',
    `start(); const o = {}; for (o.n = 1; o.n < 3; o.n++) { o.kind = 'k' + o.n; ports.twice.send(o); } o.kind = ''`,
    ['1', 'k1', '2', 'k2'],
  ],
  [
    'Values inside a typed port',
    `start(); const a = { n: 1 }, b = { n: 2 }, list = [a, null, b];
    ports.typed.send({ list, pair: [0, b] }); a.n = b.n = 9; list.length = 0`,
    ['2, 1, 2'],
  ],
  [
    'a Value that a task hands on',
    `start(); const o = {}; for (o.n = 1; o.n < 3; o.n++) ports.tasked.send(o)`,
    ['1', '2'],
  ],
  [
    'flags',
    `const o = { kind: 'read', n: 1 }; start(o); o.n = 2; ports.recall.send(null); o.n = 3`,
    ['1', '2'],
  ],
  [
    'a Value that the model has kept',
    `start(); const o = { n: 1 }; ports.keep.send(o);
    for (o.n = 2; o.n < 4; o.n++) ports.recall.send(null)`,
    ['2', '3'],
  ],
  [
    'files, and what is dragged',
    `start(); const input = Object.assign(document.createElement('input'), { type: 'file' });
    const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([], 'a.txt'));
    input.files = dataTransfer.files;
    input.ondrop = ports.wrapped.send; input.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    input.value = ''; dataTransfer.items.clear()`,
    ['C:\\fakepath\\a.txt  a.txt Files'],
  ],
  [
    'getters of a class, which also make objects without end or throw',
    `start(); let n = 1;
    class Counter { get n() { return n; } get self() { return new Counter(); } get name() { throw 'no name'; } }
    ports.wrapped.send(new Counter()); n = 2`,
    ['1 1'],
  ],
  [
    'large, deep and typed arrays, and keys',
    `start(); const items = Array.from({ length: 50000 }, () => ({ n: 1 })), bytes = new Uint8Array([7]);
    let deep = []; for (let i = 0; i < 50000; i++) deep = [deep];
    const pairs = JSON.parse('{ "a": 1, "__proto__": 2 }');
    ports.wrapped.send({ items, bytes, pairs, deep }); items[49999].n = 0; items.pop(); bytes[0] = 0; pairs.b = 3`,
    ['7 50000 a1__proto__2'],
  ],
  [
    'a Value that Elm encodes, or shows in an error',
    `start(); const json = { at: new Date(0), list: [1] }, wrong = [1];
    ports.wrapped.send({ json, wrong }); json.at.setTime(1); json.list.push(2); wrong.pop()`,
    [
      '{"at":"1970-01-01T00:00:00.000Z","list":[1]} Problem with the given value:\n\n[\n        1\n    ]\n\nExpecting an INT',
    ],
  ],
  [
    'what goes back out is itself, unless it is plain data that has changed',
    `start(); const same = [document.body, new File([], 'a'), () => {}, new (class { n = 1 })(), { still: [] }];
    ports.back.subscribe(([o]) => said.push(o.n + ' ' + same.every((each, i) => o.same[i] === each) + ' ' + (o.self === o)));
    const o = { same }; o.self = o;
    for (o.n = 1; o.n < 3; o.n++) { ports.echo.send(o); await frame(); await frame(); same[3].n++; }`,
    ['1 true true', '2 true true'],
  ],
  [
    'an answer to a held message, in the object that the message had',
    `start(); const o = { n: 1 }; await frame();
    ports.back.subscribe(() => { o.n = 2; ports.wrapped.send(o); ports.show.send(o); });
    ports.echo.send(o); ports.recall.send(null); await frame()`,
    ['2', '2'],
  ],
  [
    'a view that waits',
    `start(); const o = { n: 1 }; ports.show.send(o); o.n = 2; await frame(); o.n = 3`,
    ['2'],
  ],
  [
    'the view of a held message',
    `start(); const o = { n: 1 }; ports.wrapped.send(o); ports.show.send(o);
    o.n = 2; await frame(); o.n = 3`,
    ['1', '2'],
  ],
  [
    'nothing is read while no message waits',
    `start(); let reads = 0; ports.keep.send({ get n() { return reads++; } }); said.push(reads + ' reads')`,
    ['0 reads'],
  ],
];

const UNNAMED_GETTER = `start(); let n = 1;
  ports.wrapped.send({ computed: new (class { get secret() { return n; } })() }); n = 2`;

/** Runs the script with an app of its own. `results[name]()` tells what that app has said and shows. */
function run(tab: Tab, name: string, script: string): Promise<void> {
  return tab.page.evaluate(`(async () => {
    const said = [], box = document.body.appendChild(document.createElement('div'));
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    let ports;
    function start(flags = null) {
      ({ ports } = Elm.Main.init({ node: box.appendChild(document.createElement('div')), flags }));
      ports.say.subscribe((text) => said.push(text));
    }
    (window.results ??= {})[${JSON.stringify(name)}] = () => [...said, box.textContent].filter(Boolean);
    ${script};
    await frame();
  })()`);
}

function hasResults(tab: Tab, expected: Record<string, string[]>): Promise<void> {
  return tab.has(
    'Object.fromEntries(Object.entries(results).map(([name, read]) => [name, read()]))',
    expected,
  );
}

test('Elm sees each Value as it was sent, though its message waits for a chunk', async () => {
  const app = project(VALUES_APP).options({ lazy: ['./src/Reader.elm'], lazyPrefetch: false });
  expect((await build(app, { target: { sourceMaps: false } })).warnings).toEqual([]);
  compileRaw(app, 'dist/raw.js', '--optimize', 'src/Main.elm');
  app.write({ 'dist/raw.html': page('./raw.js').replace('type="module" ', '') });
  const expected = Object.fromEntries(CASES.map(([name, , said]) => [name, said]));

  const unsplit = await openBuilt(app, '/raw.html');
  for (const [name, script] of CASES) await run(unsplit, name, script);
  await hasResults(unsplit, expected);

  const { tab, release } = await openHeld(app);
  for (const [name, script] of CASES) await run(tab, name, script);
  await run(tab, 'a getter that the Elm code does not name', UNNAMED_GETTER);
  release();
  await hasResults(tab, { ...expected, 'a getter that the Elm code does not name': ['2'] });
  expect(tab.console).toEqual([
    expect.stringContaining(
      'parcel-elm: Elm read the field "secret" of this object after waiting for a lazy module. It may have changed since.',
    ),
  ]);
});
