import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { core, planHot, readHot } from '../../../../../test/support/core';
import { ELM_HOME, ELM_VERSION } from '../../../../../test/support/elm';
import type { Files, Folder } from '../../../../../test/support/folder';
import { withLamdera } from '../../../../../test/support/lamdera';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { Spy } from '../../../../../test/support/spy';
import { checkedWay } from './cold-compile';
import { reachedCode } from './running';

const main = (name: string, { flags = '()', text = 'Page.text' } = {}) =>
  `module ${name} exposing (main)
import Browser
import Html
import Page
type Msg = ToPage Page.Msg
main : Program ${flags} Page.Model Msg
main = Browser.element { init = \\_ -> ( Page.init, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = \\_ -> Sub.none, view = \\_ -> Html.text (${text}) }
`;

const PAGE = `module Page exposing (Model, Msg, init, text)
import Leaf
type alias Model = Leaf.State
type Msg = ToLeaf Leaf.Event
init = Leaf.State 1 2
text = Leaf.text ++ String.fromInt init.a
`;

const leaf = ({ fields = 'a : Int, b : Int', event = 'Pressed', text = '"old"', more = '' } = {}) =>
  `module Leaf exposing (..)
import Dict exposing (Dict)
import Url
type alias State = { ${fields} }
type Event = ${event}
text = ${text}
${more}
`;

const FILES = { 'src/Main.elm': main('Main'), 'src/Page.elm': PAGE, 'src/Leaf.elm': leaf() };

async function started(files: Files = {}, entries = ['src/Main.elm']): Promise<Folder> {
  const app = project({ ...FILES, ...files });
  expect((await readHot(app, 'debug', entries)).way).toBe('whole');
  return app;
}

test.each<[string, string, Files]>([
  ['a new function', 'spliced', { 'src/Leaf.elm': leaf({ more: 'extra = 1' }) }],
  ['another order of fields', 'spliced', { 'src/Leaf.elm': leaf({ fields: 'b : Int, a : Int' }) }],
  ["a field's type", 'spliced', { 'src/Leaf.elm': leaf({ fields: 'a : Int, b : Float' }) }],
  [
    'a message that no importer names',
    'spliced',
    { 'src/Leaf.elm': leaf({ event: 'Pressed | Typed Url.Url' }) },
  ],
  ['a body in the main', 'spliced', { 'src/Main.elm': main('Main', { text: 'String.reverse Page.text' }) }],
  [
    "the main's own messages",
    'spliced',
    { 'src/Main.elm': main('Main').replace('Page.Msg', 'Page.Msg | Tick') },
  ],
  [
    'a line before Debug.todo',
    'spliced',
    { 'src/Leaf.elm': leaf({ text: '\n  if True then "" else Debug.todo ""' }) },
  ],
  ['other flags', 'whole', { 'src/Main.elm': main('Main', { flags: 'Int' }) }],
])('%s is %s, and equals a cold compile', async (_, way, files) => {
  expect(await checkedWay((await started()).write(files))).toBe(way);
});

test('a port gets the encoder of a type that changed two modules away', async () => {
  const inner = (type: string) => `module Inner exposing (..)\ntype alias N = ${type}\n`;
  const page = `port ${PAGE.replace('text = ', 'text = always "" (out init) ++ ')}port out : Model -> Cmd msg\n`;
  const app = await started({
    'src/Page.elm': page,
    'src/Leaf.elm': leaf({ fields: 'a : Int, b : Inner.N' }).replace('import Url', 'import Inner'),
    'src/Inner.elm': inner('Int'),
  });
  expect(await checkedWay(app.write({ 'src/Inner.elm': inner('Float') }))).toBe('spliced');
});

test('a relative ELM_HOME is the same folder for the project that prints excerpts', async () => {
  const app = project(FILES);
  symlinkSync(ELM_HOME, app.path('../home'), 'junction');
  app.env.ELM_HOME = '../home';
  await readHot(app, 'debug');
  expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ text: '"new"' }) }))).toBe('spliced');
});

test('a main that is not exposed gets the types of other messages', async () => {
  const hidden = main('Main').replace('exposing (main)', 'exposing (Msg)');
  const app = await started({ 'src/Main.elm': hidden });
  app.write({ 'src/Main.elm': hidden.replace('Page.Model Msg', 'Page.Model Page.Msg') });
  expect(await checkedWay(app)).toBe('spliced');
});

test('only the mains that reach an edit are checked, and each keeps its own types', async () => {
  const entries = ['src/Lone.elm', 'src/Main.elm', 'src/Twin.elm'];
  const lone = 'module Lone exposing (main)\nimport Html\nmain = Html.text ""\n';
  const app = project({ ...FILES, 'src/Lone.elm': lone, 'src/Twin.elm': main('Twin') });
  const spy = new Spy(app);
  await readHot(app, 'debug', entries);
  expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ event: 'Other' }) }), entries)).toBe('spliced');
  expect(spy.compiles[1].args.filter((arg) => arg.endsWith('.elm'))).toEqual([
    './src/Main.elm',
    './src/Twin.elm',
  ]);
  expect(await checkedWay(app.write({ 'src/Lone.elm': lone.replace('""', '"new"') }), entries)).toBe(
    'spliced',
  );
});

test('the definitions of other modules stay the same objects, also where Elm compiled those again', async () => {
  const app = await started();
  const ofPage = async () =>
    (await readHot(app, 'debug')).value.program.definitions.filter(({ origin }) => origin?.module === 'Page');
  const before = await ofPage();
  app.write({ 'src/Leaf.elm': leaf({ more: 'type Extra = Extra' }) });
  const after = await ofPage();
  expect(after.map((each) => before.includes(each))).toEqual([true, true]);
});

test('an error in a module that was not edited is reported, and is gone with its cause', async () => {
  const app = (await started()).write({ 'src/Leaf.elm': leaf({ text: '1' }) });
  const { problems } = await readHot(app, 'debug');
  expect(problems.map(({ message }) => message)).toEqual(['TYPE MISMATCH in src/Page.elm']);
  expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ text: '"new"' }) }))).toBe('spliced');
});

test('a string that was saved in Latin-1 is an error, as in a compile of everything', async () => {
  const app = await started();
  app.write({ 'src/Leaf.elm': Buffer.from(leaf({ text: '"caf\u00e9 noir"' }), 'latin1') });
  expect((await readHot(app, 'debug')).problems?.[0].message).toContain('UTF-8');
});

test('a main that loses its `main` gets the error of the compiler', async () => {
  const entries = ['src/Main.elm', 'src/Twin.elm'];
  const app = await started({ 'src/Twin.elm': main('Twin') }, entries);
  app.write({ 'src/Twin.elm': 'module Twin exposing (x)\nx = 1\n' });
  expect((await readHot(app, 'debug', entries)).problems[0].message).toBe('NO MAIN');
});

test('a main outside the source directories is not mistaken for a module that once had its name', async () => {
  const entries = ['other/Main.elm'];
  const app = await started({ 'other/Main.elm': main('Main') });
  await readHot(app.remove('src/Main.elm'), 'debug', entries);
  app.write({ 'other/Main.elm': main('Main', { text: '"new"' }) });
  expect(await checkedWay(app, entries)).toBe('whole');
  expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ text: '"new"' }) }), entries)).toBe('spliced');
});

test('a module that is a link to a file elsewhere is spliced', async () => {
  const app = project({ ...FILES, 'linked/Leaf.elm': leaf() }).remove('src/Leaf.elm');
  symlinkSync(app.path('linked/Leaf.elm'), app.path('src/Leaf.elm'));
  await readHot(app, 'debug');
  const { way, value } = await readHot(app.write({ 'linked/Leaf.elm': leaf({ text: '"linked"' }) }), 'debug');
  expect([way, reachedCode(value.program)]).toEqual([
    'spliced',
    expect.arrayContaining(["var $author$project$Leaf$text = 'linked';"]),
  ]);
});

test.each<[string, (app: Folder, folder: string) => unknown]>([
  ['deleted', (app, folder) => app.remove(folder)],
  [
    'cut short',
    (app, folder) => {
      const file = `${folder}/elm-stuff/${ELM_VERSION}/o.dat`;
      app.write({ [file]: readFileSync(app.path(file)).subarray(0, 100) });
    },
  ],
])('the project that prints excerpts is made anew when it was %s', async (_, damage) => {
  const app = await started();
  await readHot(app.write({ 'src/Leaf.elm': leaf({ text: '"first"' }) }), 'debug');
  damage(app, 'elm-stuff/parcel-elm/excerpt');
  expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ text: '"second"' }) }))).toBe('spliced');
});

test("an edit under Lamdera's compiler equals its compile of everything", async () => {
  const app = withLamdera(project(FILES));
  await readHot(app, 'debug');
  app.write({ 'src/Leaf.elm': leaf({ event: 'Pressed | Typed State', text: '"new"' }) });
  const { way, value } = await readHot(app, 'debug');
  const { host, plan } = await planHot(app, 'debug');
  const whole = core.readProgram(host, (await core.compile(host, plan)).value, plan);
  expect([way, reachedCode(value.program)]).toEqual(['spliced', reachedCode(whole.value.program)]);
});

function randomType(random: Random, depth: number): string {
  const inner = () => randomType(random, depth - 1);
  if (depth === 0) return random.pick(['Int', '()', '{}', 'State', 'Event', 'Url.Url', 'Ålias', 'Named']);
  return random.pick([
    () => `(${inner()} -> ${inner()})`,
    () => `( ${random.many(2, 3, inner).join(', ')} )`,
    () => `{ zebra : ${inner()}, ö : ${inner()}, ant : ${inner()} }`,
    () => `(List ${inner()})`,
    () => `(Dict String ${inner()})`,
    () => `(Pair ${inner()} ${inner()})`,
    () => `(Row { inner : ${inner()} })`,
    () => `(Tree ${inner()})`,
    inner,
  ])();
}

test("the debugger's description of random messages is the compiler's, to the letter", async () => {
  const more = `type alias Pair a b = ( b, Maybe a )
type alias Row r = { r | y : Char, x : Float }
type alias Ålias = Pair Bool Named
type alias Named = Tree String
type Tree a = Tip | Fork (Row {}) a (List (Tree a))`;
  const app = await started();
  for (const seed of seeds(8)) {
    const random = new Random(seed);
    const event = ['Zed', 'Abc', 'B']
      .map((name) => [name, ...random.many(0, 2, () => randomType(random, 2))].join(' '))
      .join(' | ');
    expect(await checkedWay(app.write({ 'src/Leaf.elm': leaf({ event, more }) })), event).toBe('spliced');
  }
});
