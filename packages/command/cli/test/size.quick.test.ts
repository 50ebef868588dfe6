import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadCore, loadPackage } from '../../../../test/support/core';
import { constant, staticMain } from '../../../../test/support/elm-sources';
import type { Folder } from '../../../../test/support/folder';
import { project } from '../../../../test/support/project';
import { workspaceIn } from '../../../../test/support/without-parcel';
import { noise, SITE } from './size-site';

const { deflateCosts } = loadCore('size/deflate-costs');
const { findMinifier } = loadPackage('cli/dist/size/minifier');
const { formatWhy, unknownName } = loadPackage('cli/dist/size/why');

const measure = async (app: Folder, paths: string[], settings = {}) =>
  workspaceIn(app).measure(paths, { minify: await findMinifier(app.root), ...settings });

const sum = (numbers: Iterable<number>) => [...numbers].reduce((total, each) => total + each, 0);

test.each([
  ['fixed codes', { strategy: 4 }],
  ['codes of their own', { level: 9 }],
  ['no compression', { level: 0 }],
])('the bits of blocks with %s go to the bytes that cost them', (_, options) => {
  const [hard, easy] = [noise('hard', 30_000), 'an easy line\n'.repeat(4000)];
  const deflated = deflateRawSync(hard + easy + noise('more', 3000), options);
  const costs = deflateCosts(deflated, hard.length + easy.length + 4000);
  const bytesFor = (start: number, end?: number) => sum(costs.subarray(start, end)) / 8;
  expect(costs.every((cost: number) => cost > 0)).toBe(true);
  expect(bytesFor(0) / deflated.length).toBeCloseTo(1, 1.5);
  expect(bytesFor(0, hard.length) / deflateRawSync(hard, options).length).toBeCloseTo(1, 1.5);
});

test("a module's share is what its text costs, and kernel code counts to its package", async () => {
  const app = project({
    'src/Main.elm': staticMain(
      'Main',
      'String.reverse Hard.value ++ String.reverse Easy.value',
      'import Easy\nimport Hard',
    ),
    'src/Hard.elm': constant('Hard', noise('hard', 3000)),
    'src/Easy.elm': constant('Easy', 'easy'.repeat(1000)),
  });
  const [{ shell }] = (await measure(app, [])).reports;
  const sizeOf = (module: string) =>
    sum(shell.shares.filter((each) => each.module === module).map((each) => each.gzipped));
  expect(sizeOf('Hard')).toBeGreaterThan(3000);
  expect(sizeOf('Hard')).toBeLessThan(3400);
  expect(sizeOf('Easy')).toBeLessThan(100);
  expect(sum(shell.shares.map((each) => each.minified))).toBe(shell.minified);
  expect(shell.shares.map((each) => `${each.package} ${each.module}`)).toEqual(
    expect.arrayContaining(['elm/virtual-dom Elm.Kernel.VirtualDom', 'elm/json Elm.Kernel.Json']),
  );
});

test('each main and each group is measured once, also if another does not compile', async () => {
  const mains = ['A', 'B', 'C'].map((name) => [`src/${name}.elm`, staticMain(name)]);
  const app = project({ ...Object.fromEntries(mains), 'src/Broken.elm': staticMain('Broken', '1') });
  app.options({ extraSources: { './src/A.elm': ['./src/C.elm'] } });
  const mainsOf = ({ shell }) =>
    [...new Set(shell.shares.flatMap((each) => (each.package ? [] : each.module)))].sort();
  const { reports, problems } = await measure(app, [], { minify: undefined });
  expect(reports.map(mainsOf)).toEqual([['A', 'C'], ['B']]);
  expect(problems.map(({ message }) => message)).toEqual(['TYPE MISMATCH in src/Broken.elm']);
  expect((await measure(app, ['src/C.elm'], { minify: undefined })).reports.map(mainsOf)).toEqual([['C']]);
});

test('--why gives the chain with its places, or says that there is none', async () => {
  const app = project(SITE).options({ lazy: ['./src/Page/Terms.elm'] });
  const why = async (name: string) => {
    const { reports } = await measure(app, [], { why: name, minify: undefined });
    return unknownName(name, reports, app.root) ?? formatWhy(name, reports[0], app.root);
  };
  const [heading, , ...chain] = (await why('Law')).split('\n');
  expect(heading).toMatch(
    /^src\/Main.elm ships (5,\d+) gzipped bytes of Law \(.+%\): 0 in the shell and \1 in chunks\.$/,
  );
  expect(chain).toEqual([
    '  Main.main             src/Main.elm:84:53',
    '  uses Main.view        src/Main.elm:75:15',
    '  uses Main.viewPage    src/Main.elm:45:13',
    '  uses Page.Terms.view  src/Page/Terms.elm:7:4070',
    '  uses Law.view         src/Law.elm:6:1',
  ]);
  // The optimizer has looked through Main.banner.
  expect(await why('Banner.view')).toContain('uses Main.banner    src/Main.elm:61:5\n  uses Banner.view');
  expect(await why('elm/url')).toMatch(/uses Url\.fromString +elm\/url/);
  expect(await why('Count')).toBe(
    'src/Main.elm does not ship Count. It is imported at src/Log.elm:3:8, but none of its code is needed.',
  );
  expect(await why('Page.Term')).toMatchObject({
    message: 'No module, package or value named "Page.Term" is imported or shipped by src/Main.elm.',
    hints: ['Did you mean "Page.Terms"?'],
  });
});

test('nothing is suggested that every message needs, or that a build would warn of', async () => {
  const app = project(SITE)
    .edit('src/Log.elm', '"."', `"${noise('log', 3000)}"`)
    .edit('src/Main.elm', 'Log.add { model', '{ model')
    .edit('src/Main.elm', '( step msg model,', '( step msg (if model.hasNews then Log.add model else model),')
    .edit('src/Page/Help.elm', 'exposing (view)', 'exposing (..)')
    .edit('src/Page/Help.elm', 'view count =', 'title = "Help"\n\nview count =')
    .edit('src/Main.elm', '{ init = init', '{ init = always init (String.reverse Help.title)');
  const [{ advice }] = (await measure(app, [], { advises: true })).reports;
  expect(advice.gains[0]).toMatchObject({ module: 'Page.Terms', own: expect.closeTo(8400, -3), shared: 0 });
  expect(advice.option).not.toContain('./src/Log.elm');
  expect((await measure(app.options({ lazy: advice.option }), [], { minify: undefined })).warnings).toEqual(
    [],
  );
});

test('nothing is suggested if the loader would cost more than it gains', async () => {
  const app = project(SITE)
    .edit('src/Page/Terms.elm', ', Law.view count', '')
    .edit('src/Main.elm', 'Help.view count', 'Html.text ""');
  const [{ advice }] = (await measure(app, [], { advises: true })).reports;
  expect(advice).toEqual({ kind: 'nothing' });
});
