import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELM_VERSION } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';
import {
  compile,
  compileAndRun,
  compileErrors,
  runCompiled,
} from '../../../../../test/support/without-parcel';

const basic = () => project({ 'src/Main.elm': workerMain('Main', '"v0"') });
const cached = (name: string) => `elm-stuff/${ELM_VERSION}/${name}`;
const RACE = 'd.dat: withBinaryFile: resource busy (file is locked)';

test.each([
  ['our own build', []],
  ['another tool', ['elm-stuff/parcel-elm']],
])('a damaged elm-stuff from %s is cleared, with a warning', async (_, absent) => {
  const app = basic();
  await compile(app);
  for (const name of ['i.dat', 'o.dat']) truncateSync(app.path('elm-stuff', ELM_VERSION, name), 100);
  app.edit('src/Main.elm', 'v0', 'v1').remove(...absent);
  const { warnings } = await compile(app);
  expect(warnings.map(({ message }) => message)).toEqual([
    `Elm's cache in ${app.path('elm-stuff', ELM_VERSION)} was damaged, so it was cleared.`,
  ]);
  expect(runCompiled(app)).toEqual(['v1']);
});

test.each(['o.dat', 'd.dat'])('a build succeeds after another tool left half of %s', async (name) => {
  const app = basic();
  await compile(app);
  truncateSync(app.path(cached(name)), 100);
  app.edit('src/Main.elm', 'v0', 'v1').remove('elm-stuff/parcel-elm');
  expect(await compileAndRun(app)).toEqual(['v1']);
});

test('a compile that trips over its own threads is tried again, without the files that it cut short', async () => {
  const app = basic();
  new Spy(app).set({ crash: RACE, crashes: 3, cutsShort: [cached('i.dat'), cached('o.dat')] });
  const { warnings } = await compile(app);
  expect(warnings).toEqual([]);
  expect(runCompiled(app)).toEqual(['v0']);
});

test('it is also tried again after a damaged cache was cleared', async () => {
  const app = basic();
  const spy = new Spy(app);
  await compile(app);
  truncateSync(app.path(cached('o.dat')), 100);
  spy.set({ crash: RACE, crashes: spy.compiles.length + 1 });
  expect(await compileAndRun(app.edit('src/Main.elm', 'v0', 'v1'))).toEqual(['v1']);
});

test('a compiler that always trips is given up, with its words', async () => {
  const app = basic();
  const spy = new Spy(app).set({ crash: RACE });
  expect(await compileErrors(app)).toContain(RACE);
  expect(spy.compiles).toHaveLength(5);
});

test.each(['d.dat', 'Main.elmo'])(
  'the build after a killed compiler does not read its half of %s',
  async (name) => {
    const app = basic();
    new Spy(app).set({ crash: 'kill', crashes: 1, cutsShort: [cached(name)] });
    expect(await compileErrors(app)).toContain('stopped without a report');
    const { warnings } = await compile(app);
    expect(warnings).toEqual([]);
    expect(runCompiled(app)).toEqual(['v0']);
  },
);
