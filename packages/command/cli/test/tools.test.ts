import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMPILER, ELM_VERSION } from '../../../../test/support/elm';
import type { Folder } from '../../../../test/support/folder';
import {
  HOME,
  PATCHED,
  patchedApp,
  PUBLISHED,
  saidByPlainMake,
  saidByScript,
  stateOf,
  WORDS_ELM,
} from '../../../../test/support/local-packages';
import { COMMAND, parcelElm } from '../../../../test/support/node';
import { ROOT } from '../../../../test/support/paths';
import { compileAndRun } from '../../../../test/support/without-parcel';

const QUICKLY = { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } } as const;

const MAKE = `require(${JSON.stringify(join(ROOT, 'test/support/plain-make.cjs'))}).make(${JSON.stringify(COMPILER)}, { root: '.' }, ['src/Main.elm', '--output=raw.js']);`;

function start(app: Folder, ...args: string[]) {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    cwd: app.root,
    env: { ...process.env, ...app.env },
  });
  onTestFinished(() => void child.kill());
  return child;
}

test('exec gives a tool the packages and its arguments, and a plain elm make before and after has neither', async () => {
  const app = patchedApp();
  expect(await saidByPlainMake(app)).toBe(PUBLISHED);
  const before = stateOf(app, HOME);
  app.write({ 'tool.cjs': `${MAKE} console.log(process.argv.slice(2).join('|')); process.exit(7);` });
  const ran = parcelElm(app, 'exec', process.execPath, 'tool.cjs', '--help', '$HOME; *');
  expect(ran).toMatchObject({ status: 7, stdout: '--help|$HOME; *\n' });
  expect(await saidByScript(app)).toBe(PATCHED);
  expect(stateOf(app, HOME)).toEqual(before);

  const compiled = () =>
    stateOf(app, 'elm-stuff').filter((line) => line.startsWith(join(ELM_VERSION, 'o.dat')));
  const first = compiled();
  parcelElm(app, 'exec', '--', process.execPath, 'tool.cjs');
  expect(compiled()).toEqual(first);
  expect(await saidByPlainMake(app)).toBe(PUBLISHED);

  expect(parcelElm(app, 'exec', 'no-such-tool')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Error: no-such-tool cannot be started: it is not on PATH.\n'),
  });
  expect(
    parcelElm(app.edit(WORDS_ELM, '"elm0 "', 'oops'), 'exec', process.execPath, 'tool.cjs'),
  ).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`Error: NAMING ERROR in ${WORDS_ELM}\n`),
  });
});

test('home --watch follows edits and the option, and a build takes nothing over from the editor', async () => {
  const app = patchedApp();
  const watcher = start(app, 'home', '--watch');
  const ELM_HOME = String(await once(watcher.stdout, 'data')).trim();
  expect(ELM_HOME).toBe(app.path('elm-stuff/parcel-elm/home'));
  expect(app.exists(`elm-stuff/parcel-elm/home/${ELM_VERSION}/packages/elm/words/1.0.0/docs.json`)).toBe(
    true,
  );
  expect(await saidByPlainMake(app, { ELM_HOME })).toBe(PATCHED);
  app.edit(WORDS_ELM, 'elm0', 'elm1');
  await expect.poll(() => app.exists(`elm-stuff/${ELM_VERSION}/d.dat`)).toBe(false);
  expect(await saidByPlainMake(app, { ELM_HOME })).toBe('(elm1 kernel0)');
  watcher.kill();
  await once(watcher, 'exit');

  // The editor's caches are still there, and a shell may still have its variable.
  app.options({}).env.ELM_HOME = ELM_HOME;
  expect(await compileAndRun(app, QUICKLY)).toEqual([PUBLISHED]);
  expect(parcelElm(app, 'home').stdout).toBe(`${ELM_HOME}\n`);
  expect(await saidByPlainMake(app)).toBe(PUBLISHED);
});
