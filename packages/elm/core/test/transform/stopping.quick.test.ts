import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadCore, loadPackage, readHot } from '../../../../../test/support/core';
import { staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { optionsForFork } from '../../../../../test/support/forks';
import { runNode } from '../../../../../test/support/node';
import { project } from '../../../../../test/support/project';
import { STOPPABLE } from '../../../../../test/support/stoppable-apps';
import { compile, OUTPUT } from '../../../../../test/support/without-parcel';

test.each(['Main', 'Site', 'Job', 'Still'])('stop adds at most 250 gzipped bytes to %s', async (main) => {
  const app = project(STOPPABLE);
  const minify = await loadPackage('cli/dist/size/minifier').findMinifier(app.root);
  const size = async (): Promise<number> => {
    await compile(app, { files: [`src/${main}.elm`] });
    return gzipSync((await minify(app.read(OUTPUT), true)).code, { level: 9 }).length;
  };
  const withStop = await size();
  const pass = vi.spyOn(loadCore('transform/stopping/with-stop'), 'withStop').mockReturnValue(undefined);
  onTestFinished(() => pass.mockRestore());
  const cost = withStop - (await size());
  expect(cost).toBeGreaterThan(0);
  expect(cost).toBeLessThanOrEqual(250);
});

test('an app that names a file can stop too', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', '"bundle-text:./text.mjs"'),
    'src/text.mjs': 'export default "";',
  });
  await compile(app);
  const script = `import('./${OUTPUT}').then(({ Elm }) => console.log(typeof Elm.Main.init().stop))`;
  expect(runNode(app, '-e', script)).toBe('function');
});

test.each([
  ['has added its own', `'ports ? { ports: ports }', 'ports ? { ports: ports, stop: () => "own" }'`, 'own'],
  ['has renamed what it needs', `'_Scheduler_step', '_Scheduler_next'`, 'undefined'],
  ['has changed nothing that it needs', `'"Main"', '"Main"'`, 'stopped'],
])('stop after a postprocess script that %s', async (_, replacement, expected) => {
  const app = project({
    'src/Main.elm': workerMain('Main'),
    'post.mjs': `export default (code) => code.replaceAll(${replacement});`,
  }).options({ postprocess: './post.mjs' });
  await compile(app);
  const script = `import('./${OUTPUT}').then(({ Elm }) => {
    const { stop } = Elm.Main.init();
    console.log(stop && (stop() ?? 'stopped'));
  })`;
  expect(runNode(app, '-e', script)).toBe(expected);
});

test("on lydell's fork, an edit that brings in the first view changes no kernel code that has run", async () => {
  const app = project({ 'src/Main.elm': workerMain('Main'), 'src/Still.elm': staticMain('Still') });
  app.options(optionsForFork(app));
  const kernelOf = async (entries: string[]) => {
    const { program } = (await readHot(app, 'plain', entries)).value;
    const { definitions } = loadCore('transform/stopping/with-stop').withStop(program);
    return definitions.filter(({ names }) => names[0]?.startsWith('_')).map(({ code }) => code);
  };
  const [before, after] = [
    await kernelOf(['src/Main.elm']),
    await kernelOf(['src/Main.elm', 'src/Still.elm']),
  ];
  expect(after.length).toBeGreaterThan(before.length);
  expect(before.filter((code: string) => !after.includes(code))).toEqual([]);
});
