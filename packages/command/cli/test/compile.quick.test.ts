import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, onTestFinished, test } from 'vitest';
import { loadPackage } from '../../../../test/support/core';
import { COMPILER } from '../../../../test/support/elm';
import { workerMain } from '../../../../test/support/elm-sources';
import type { Folder } from '../../../../test/support/folder';
import { project } from '../../../../test/support/project';
import { OUTPUT, runCompiled } from '../../../../test/support/without-parcel';

const { compile } = loadPackage('cli');

async function said(app: Folder, word: string, env = {}): Promise<string[]> {
  app.write({ 'src/Main.elm': workerMain('Main', `"${word}"`) });
  const { code } = await compile({
    cwd: app.root,
    files: ['src/Main.elm'],
    env: { ...process.env, ...app.env, ...env },
  });
  return runCompiled(app.write({ [OUTPUT]: code }));
}

test('compile() after an edit starts no process anew, unless its environment differs', async () => {
  let started = 0;
  const count = () => started++;
  subscribe('child_process', count);
  onTestFinished(() => {
    unsubscribe('child_process', count);
  });
  const app = project();
  expect(await said(app, 'one')).toEqual(['one']);
  const atFirst = started;
  expect([await said(app, 'two'), started]).toEqual([['two'], atFirst]);
  expect([await said(app, 'three', { OTHER: '1' }), started]).toEqual([['three'], 2 * atFirst]);
});

test('calls of compile() for several projects can overlap', async () => {
  const [first, second] = [project(), project()];
  await said(first, 'kept');
  expect(await Promise.all([said(first, 'first'), said(second, 'second')])).toEqual([['first'], ['second']]);
});

test('compile() given process.env finds its variables in any case, where the system does, as Windows does', async () => {
  const app = project({ 'src/Main.elm': workerMain('Main', '"found"') })
    .install('tools/other-elm', COMPILER)
    .options({ compiler: 'other-elm' });
  const real = process.env;
  onTestFinished(() => {
    process.env = real;
  });
  process.env = new Proxy(
    { path: app.path('tools'), ELM_HOME: app.env.ELM_HOME },
    { get: (variables, name: string) => variables[name] ?? variables[name.toLowerCase()] },
  );
  const { problems, code } = await compile({ cwd: app.root, files: ['src/Main.elm'], env: process.env });
  process.env = real;
  expect(problems).toBeUndefined();
  expect(await runCompiled(app.write({ [OUTPUT]: code }))).toEqual(['found']);
});
