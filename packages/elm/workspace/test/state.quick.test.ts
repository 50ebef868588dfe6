import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadCore } from '../../../../test/support/core';
import { constant, workerMain } from '../../../../test/support/elm-sources';
import type { Folder } from '../../../../test/support/folder';
import { project } from '../../../../test/support/project';
import { workspaceIn } from '../../../../test/support/without-parcel';

const { CLOCK_TICK_MS } = loadCore('base/inputs');

/** A file that was written just now is read each time. */
async function settled(): Promise<void> {
  await expect.poll(Date.now).toBeGreaterThan(Date.now() + 2 * CLOCK_TICK_MS);
}

/** A workspace, and the names of the files that it has read. */
function observedWorkspace(app: Folder) {
  const read: string[] = [];
  const readFileSync = (path: string) => (read.push(basename(path)), fs.readFileSync(path));
  return { workspace: workspaceIn(app, { fs: { ...fs, readFileSync } }), read };
}

/** The processes that start from now on. */
function startedProcesses(): ChildProcess[] {
  const started: ChildProcess[] = [];
  const note = (message: { process: ChildProcess }) => started.push(message.process);
  subscribe('child_process', note);
  onTestFinished(() => {
    unsubscribe('child_process', note);
  });
  return started;
}

const jobOf = ({ spawnargs }: ChildProcess) => basename(spawnargs.at(-1));

async function load(workspace) {
  const { id } = (await workspace.resolvePaths(['src/Main.elm'])).value;
  const answer = await workspace.load(id, { mode: 'development' });
  expect(answer.problems).toBeUndefined();
}

test('a workspace does once what another in the same process must do again', async () => {
  const app = project({
    'src/Main.elm': workerMain('Main', 'Label.value ++ Made.value', 'import Label\nimport Made'),
    'src/Label.elm': constant('Label', '0'),
    'make.cjs': `module.exports = () => (${JSON.stringify({ source: constant('Made', 'made'), files: [] })});`,
  }).options({ generate: { directory: 'src', modules: { Made: { script: './make.cjs' } } } });
  const started = startedProcesses();
  let edits = 0;
  const workAfterEdit = async ({ workspace, read }: ReturnType<typeof observedWorkspace>) => {
    app.write({ 'src/Label.elm': constant('Label', String(++edits)) });
    await settled();
    await load(workspace);
    return { readsMain: read.splice(0).includes('Main.elm'), starts: started.splice(0).map(jobOf).sort() };
  };
  const everything = {
    readsMain: true,
    starts: ['--version', '--version-full', 'runner-process.js', 'watchdog-process.js'],
  };
  const onlyTheEdit = { readsMain: false, starts: [] };

  const [first, second] = [observedWorkspace(app), observedWorkspace(app)];
  expect(await workAfterEdit(first)).toEqual(everything);
  expect(await workAfterEdit(first)).toEqual(onlyTheEdit);
  expect(await workAfterEdit(second)).toEqual(everything);
  first.workspace.close();
  expect(await workAfterEdit(second)).toEqual(onlyTheEdit);
});

test('closing lets a running call finish, ends our processes, and refuses later calls', async () => {
  const workspace = workspaceIn(project({ 'src/Main.elm': workerMain('Main') }));
  const started = startedProcesses();
  const { id } = (await workspace.resolvePaths(['src/Main.elm'])).value;
  const loading = workspace.load(id, { mode: 'development' });
  workspace.close();
  expect((await loading).ok).toBe(true);
  expect(started.map(jobOf)).toContain('watchdog-process.js');
  const isRunning = ({ exitCode, signalCode }: ChildProcess) => exitCode === null && signalCode === null;
  await expect.poll(() => started.filter(isRunning).map(jobOf), { timeout: 10_000 }).toEqual([]);
  await expect(workspace.resolvePaths(['src/Main.elm'])).rejects.toThrow('The workspace is closed.');
});

test('a file that nothing reads any more is let go, and one in use is kept', async () => {
  const app = project({ 'used.txt': '', 'unused.txt': '' });
  await settled();
  const { workspace, read } = observedWorkspace(app);
  await workspace.read(app.path('unused.txt'));
  for (let call = 0; call < 1000; call++) await workspace.read(app.path('used.txt'));
  await workspace.read(app.path('unused.txt'));
  expect(read).toEqual(['unused.txt', 'used.txt', 'unused.txt']);
});
