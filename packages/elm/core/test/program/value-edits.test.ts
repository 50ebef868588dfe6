// Edits that change only some values of an interface, for which the importers that name none of them need not wait.
import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readHot } from '../../../../../test/support/core';
import { COMPILER, ELM_VERSION } from '../../../../../test/support/elm';
import type { Files, Folder } from '../../../../../test/support/folder';
import { make, tryMake } from '../../../../../test/support/plain-make.cjs';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { Spy } from '../../../../../test/support/spy';
import { checkedWay } from './cold-compile';

const leaf = (more = '') => `module Leaf exposing (..)\ntext = "leaf"\n${more}\n`;
const page = (imports: string, text: string) => `module Page exposing (text)\n${imports}\ntext = ${text}\n`;

const FILES = {
  'src/Main.elm': 'module Main exposing (main)\nimport Html\nimport Page\nmain = Html.text Page.text\n',
  'src/Page.elm': page('import Leaf', 'Leaf.text'),
  'src/Leaf.elm': leaf(),
  'src/Other.elm': 'module Other exposing (..)\nextra = "other"\n',
};

async function started(files: Files = {}): Promise<Folder> {
  const app = project({ ...FILES, ...files });
  expect((await readHot(app, 'debug')).way).toBe('whole');
  return app;
}

const compiledAt = (app: Folder, module: string) =>
  statSync(app.path(`elm-stuff/${ELM_VERSION}/${module}.elmo`)).mtimeMs;

test('an importer that does not name a new value is compiled only after the edit is done', async () => {
  const app = await started({ 'src/Page.elm': page('import Leaf', '.extra { extra = Leaf.text }') });
  const before = compiledAt(app, 'Page');
  expect((await readHot(app.write({ 'src/Leaf.elm': leaf('extra = 1') }), 'debug')).way).toBe('spliced');
  expect(compiledAt(app, 'Page')).toBe(before);
  await expect.poll(() => compiledAt(app, 'Page')).toBeGreaterThan(before);
  expect(
    await checkedWay(app.write({ 'src/Page.elm': page('import Leaf', 'String.fromInt Leaf.extra') })),
  ).toBe('spliced');
});

test('an edit that comes while Elm catches up waits for it', async () => {
  const app = project(FILES);
  const spy = new Spy(app);
  await readHot(app, 'debug');
  await readHot(app.write({ 'src/Leaf.elm': leaf('extra = "new"') }), 'debug');
  const runs = spy.set({ holds: 'before' }).compiles.length;
  await expect.poll(() => spy.compiles.length).toBe(runs + 1);
  const next = checkedWay(app.write({ 'src/Page.elm': page('import Leaf', 'Leaf.extra') }));
  spy.set({}).release();
  expect([await next, spy.overlapped]).toEqual(['spliced', false]);
});

test.each([
  ['without a qualifier', 'import Leaf exposing (..)\nimport Other exposing (..)', 'extra'],
  ['behind an alias', 'import Leaf as L exposing\n  ({- all -} ..)\nimport Other exposing (..)', 'extra'],
  ['with a qualifier that two modules share', 'import Leaf as L\nimport Other as L', 'L.extra'],
])('a new value that makes a name ambiguous %s is an error', async (_, imports, text) => {
  const app = await started({ 'src/Page.elm': page(imports, text) });
  const { problems } = await readHot(app.write({ 'src/Leaf.elm': leaf('extra = "leaf"') }), 'debug');
  expect(problems?.map(({ message }) => message)).toEqual(['AMBIGUOUS NAME in src/Page.elm']);
});

test('a value that is removed is an error where it is only imported', async () => {
  const app = await started({
    'src/Page.elm': page('import Leaf exposing (extra)', 'Leaf.text'),
    'src/Leaf.elm': leaf('extra = 1'),
  });
  const { problems } = await readHot(app.write({ 'src/Leaf.elm': leaf() }), 'debug');
  expect(problems?.map(({ message }) => message)).toEqual(['BAD IMPORT in src/Page.elm']);
});

test("a value's new type is an error although another tool has compiled the module first", async () => {
  const app = await started();
  app.write({ 'src/Leaf.elm': leaf().replace('"leaf"', '1') });
  make(COMPILER, app, ['src/Leaf.elm', '--output=/dev/null']);
  expect((await readHot(app, 'debug')).problems?.[0].message).toBe('TYPE MISMATCH in src/Main.elm');
});

test('a type that is no longer exposed is an error, although no value has changed', async () => {
  const exposing = (names: string) => leaf('type Kind = A').replace('..', names);
  const app = await started({
    'src/Page.elm': page('import Leaf', 'always Leaf.text Leaf.A'),
    'src/Leaf.elm': exposing('text, Kind(..)'),
  });
  const { problems } = await readHot(app.write({ 'src/Leaf.elm': exposing('text, Kind') }), 'debug');
  expect(problems?.map(({ message }) => message)).toEqual(['NAMING ERROR in src/Page.elm']);
});

const NAMES = ['a', 'ab', 'ö'];

function randomLeaf(random: Random): string {
  const values = NAMES.filter(() => random.chance(70)).map(
    (name) => `${name} = ${random.pick(['"x"', '"y"', '1'])}`,
  );
  return leaf(values.join('\n'));
}

test.each(seeds(4))('random values come, go and change type as they do for Elm (seed %i)', async (seed) => {
  const random = new Random(seed);
  const name = random.pick(NAMES);
  const [imports, text] = [
    ['import Leaf', `Leaf.${name}`],
    ['import Leaf as L exposing (..)', name],
    [`import Leaf exposing (${name})`, 'Leaf.text'],
    ['import Leaf', `(\\${name} -> ${name}) Leaf.text`],
  ][seed];
  const app = await started({ 'src/Page.elm': page(imports, text), 'src/Leaf.elm': leaf(`${name} = "x"`) });
  for (let edit = 0; edit < 6; edit++) {
    const source = { 'src/Leaf.elm': randomLeaf(random) };
    const twin = project({ ...FILES, 'src/Page.elm': app.read('src/Page.elm'), ...source });
    const compiles = tryMake(COMPILER, twin, ['src/Main.elm', '--output=/dev/null']).status === 0;
    expect((await readHot(app.write(source), 'debug')).ok, source['src/Leaf.elm']).toBe(compiles);
    if (compiles) expect(await checkedWay(app)).toBe('spliced');
  }
});
