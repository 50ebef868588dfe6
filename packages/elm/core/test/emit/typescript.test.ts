import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openBuilt } from '../../../../../test/support/browser';
import { staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { counter, LABEL } from '../../../../../test/support/hot-apps';
import { COMMAND, parcelElm } from '../../../../../test/support/node';
import { build, watch } from '../../../../../test/support/parcel';
import { example, project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { SAME, typeCheck } from '../../../../../test/support/typescript';

/** An Elm type that can pass through a port, and what JavaScript receives for it. */
function randomType(random: Random, depth: number): [elm: string, typescript: string] {
  const parts = (count: number) => random.many(count, count, () => randomType(random, depth - 1));
  const leaves: [string, string][] = [
    ['Int', 'number'],
    ['Float', 'number'],
    ['Bool', 'boolean'],
    ['String', 'string'],
    ['()', 'null'],
    ['Value', 'unknown'],
  ];
  if (depth === 0 || random.chance(20)) return random.pick(leaves);
  const [[elm, typescript]] = parts(1);
  const items = parts(2 + random.int(2));
  const names = ['zeta', 'alpha', 'class'];
  return random.pick<[string, string]>([
    [`(List ${elm})`, `(${typescript})[]`],
    [`(Array ${elm})`, `(${typescript})[]`],
    [`(Maybe ${elm})`, `${typescript} | null`],
    [`( ${items.map(([each]) => each)} )`, `[${items.map(([, each]) => each)}]`],
    [
      `{ ${items.map(([each], index) => `${names[index]} : ${each}`)} }`,
      `{ ${items.map(([, each], index) => `${names[index]}: ${each}`)} }`,
    ],
  ]);
}

test('ports of generated types are declared exactly', () => {
  const types = seeds(60).map((seed) => randomType(new Random(seed), 3));
  const app = project({
    'src/Main.elm': `port module Main exposing (main)
import Array exposing (Array)
import Json.Encode exposing (Value)
${types.map(([elm], n) => `port out${n} : ${elm} -> Cmd msg\nport in${n} : (${elm} -> msg) -> Sub msg`).join('\n')}
main : Program () () (Cmd ())
main = Platform.worker { init = \\_ -> ( (), Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = \\_ -> Sub.batch [ ${types.map((_, n) => `in${n} out${n}`)} ] }
`,
  });
  expect(parcelElm(app, 'types').stderr).toBe('');
  const checks = types.map(
    ([, typescript], n) => `ports.out${n}.subscribe((value) => same<typeof value, ${typescript}>(true));
      same<Writable<Parameters<typeof ports.in${n}.send>[0]>, ${typescript}>(true);`,
  );
  const writable = 'type Writable<T> = T extends object ? { -readonly [K in keyof T]: Writable<T[K]> } : T;';
  expect(
    typeCheck(
      app,
      `import { Elm } from './Main.elm';\n${SAME}${writable}\nconst { ports } = Elm.Main.init();\n${checks.join('\n')}`,
    ),
  ).toBe('');
});

test('right uses pass tsc, and each wrong use fails', () => {
  const app = example('types').write({
    'src/Label.elm': LABEL,
    'src/Page/Static.elm': staticMain('Page.Static'),
    'src/Page.elm': counter('sandbox', 'Page'),
    'src/Doc.elm': counter('document', 'Doc'),
    'src/App.elm': counter('application', 'App'),
    'src/Job.elm': workerMain('Job'),
  });
  app.options({
    extraSources: { './src/Page.elm': ['./src/Page/*.elm'] },
    bundles: { 'back-office': ['./src/{Job,Doc}.elm'] },
  });
  expect(parcelElm(app, 'types')).toMatchObject({ status: 0, stderr: '' });
  const right = `import { Elm } from './Main.elm';
    import { Elm as Pages } from './Page.elm';
    import { Elm as Static } from './Page/Static.elm';
    import App from './App.elm';
    import { Elm as Office } from 'elm-bundle:back-office';
    import { Elm as Loose } from './Main.elm?with=./Job.elm';
    const node = document.body;
    const flags = { name: 'Ada', scores: [1], nickname: 'A' } as const;
    const app = Elm.Main.init({ node, flags });
    app.ports.saved.unsubscribe(({ total }) => total.toFixed());
    Pages.Page.init({ node });
    Pages.Page.Static.init({ node });
    App.Elm.App.init().ports.toApp.send(1);
    Office.Doc.init();
    Office.Job.init({ flags: null }).ports.sayJob.subscribe((text) => text.trim());
    Loose.Any.Thing.init({ node, flags: 1 }).ports.whatever.subscribe((text: string) => text);`;
  const wrong = [
    'Elm.Main.init({ node });',
    'Elm.Main.init({ flags });',
    "Elm.Main.init({ node, flags: { ...flags, scores: ['1'] } });",
    "Elm.Main.init({ node, flags: { name: 'Ada', scores: [] } });",
    'Elm.Job;',
    'app.ports.status.send(1);',
    'app.ports.status.subscribe(() => {});',
    'app.ports.saved.send({ name: "", total: 1 });',
    'app.ports.saved.subscribe((value: string) => value);',
    'app.ports.other;',
    'Pages.Page.init();',
    'Static.Page.init({ node });',
    'Static.Page.Static.init({ node, flags: 1 });',
    'Static.Page.Static.init({ node }).ports;',
    'App.Elm.App.init({ node });',
    'Office.Doc.init({ node });',
    'Office.Job.init({ flags: 1 });',
    'Office.Job.init().ports.toDoc;',
    'Office.Main;',
  ];
  expect(typeCheck(app, right, wrong)).toBe('');
});

test('a file is written only when it changes, --check writes nothing, and a foreign file stays', () => {
  const app = example('types');
  const outdated = 'Error: Out of date: src/Main.elm.d.ts\n\nHint: Run "npx parcel-elm types".\n\n';
  expect(parcelElm(app, 'types', '--check')).toEqual({ status: 1, stdout: '', stderr: outdated });
  expect(app.exists('src/Main.elm.d.ts')).toBe(false);
  expect(parcelElm(app, 'types').stdout).toBe('Wrote src/Main.elm.d.ts\n');
  const { mtimeMs } = statSync(app.path('src/Main.elm.d.ts'));
  app.edit('src/Main.elm', 'Saving', 'Storing');
  expect(parcelElm(app, 'types', 'src/Main.elm')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(statSync(app.path('src/Main.elm.d.ts')).mtimeMs).toBe(mtimeMs);
  expect(parcelElm(app, 'types', '--check').status).toBe(0);
  expect(parcelElm(app.edit('src/Main.elm', 'status', 'notice'), 'types', '--check').status).toBe(1);

  app.write({ 'src/Main.elm.d.ts': '// Mine.' });
  expect(parcelElm(app, 'types').stderr).toBe(
    'Error: Main.elm.d.ts was not generated by parcel-elm, so it is not replaced.\nsrc/Main.elm.d.ts\n\nHint: Rename or delete it, and it will be generated.\n\n',
  );
  expect(app.read('src/Main.elm.d.ts')).toBe('// Mine.');
});

test('--watch follows edits and new mains, and outlives a compile error', async () => {
  const app = example('types');
  const child = spawn(process.execPath, [COMMAND, 'types', '--watch'], {
    cwd: app.root,
    env: { ...process.env, ...app.env },
  });
  onTestFinished(() => void child.kill());
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  await expect.poll(() => app.read('src/Main.elm.d.ts')).toContain('status:');
  app.edit('src/Main.elm', 'port status', 'port notice');
  await expect.poll(() => errors).toContain('NAMING ERROR');
  app.edit('src/Main.elm', 'status identity', 'notice identity').write({ 'src/Job.elm': workerMain('Job') });
  await expect.poll(() => app.read('src/Main.elm.d.ts')).toContain('notice:');
  await expect.poll(() => app.read('src/Job.elm.d.ts')).toContain('sayJob:');
});

test('"types": true makes builds write them, with no rebuild loop', async () => {
  const app = example('types');
  await build(app);
  await (await openBuilt(app)).shows('Saved 8 points for Ada.');
  const optimized = app.read('src/Main.elm.d.ts');
  expect(parcelElm(app, 'types', '--check').status).toBe(0);

  const parcel = await watch(app);
  const renamed = app.read('src/Main.elm').replaceAll('status', 'notice');
  await parcel.after(() => app.writeAtOnce({ 'src/Main.elm': renamed }));
  expect(app.read('src/Main.elm.d.ts')).toBe(
    optimized
      .replace('status:', 'notice:')
      .replace(/( {8}saved: \{[^]*?\n {8}\};\n)( {8}notice.*\n)/, '$2$1'),
  );
  await parcel.after(() => app.edit('src/index.ts', 'status', 'notice'));
  expect(
    parcel.outcomes.flatMap(({ transformed }) => transformed).filter((file) => file === 'src/Main.elm'),
  ).toHaveLength(2);
});
