import fs from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { project } from '../../../../../test/support/project';
import { load, pretendPlatform } from './built';

const { Inputs, MARK, remove, writeAtomically, writeGenerated } = load('core/dist/base');
const { takeLock } = load('core/dist/compile/make/lock');
const { applyPlan } = load('generators/dist/plan');
const { storePacks } = load('parcel-plugins/dist/transformer/pack-store');
const lockFs = load('../../../../../node_modules/graceful-fs');

const refusal = (code: string) => Object.assign(new Error(`${code}: refused`), { code });

/** Has the system refuse that many calls. Each refusal takes a second by the clock. */
function refuse(call: 'renameSync' | 'rmSync', times: number, code = 'EPERM') {
  const original = fs[call] as (...args: unknown[]) => void;
  let refused = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => refused * 1000);
  return vi.spyOn(fs, call).mockImplementation((...args: unknown[]) => {
    if (refused === times) return original(...args);
    refused++;
    throw refusal(code);
  });
}

beforeEach(() => pretendPlatform('win32'));
afterEach(() => vi.restoreAllMocks());

test.each(['EPERM', 'EACCES', 'EBUSY'])('a write and a delete wait out %s', (code) => {
  const app = project({ 'generated/A.elm': 'old', 'generated/B.elm': 'old' });
  refuse('renameSync', 3, code);
  writeAtomically(app.path('generated/A.elm'), 'new');
  refuse('rmSync', 3, code);
  remove(app.path('generated/B.elm'));
  expect([app.list('generated'), app.read('generated/A.elm')]).toEqual([['A.elm'], 'new']);
});

test('a file that stays held keeps its text, and the error says what to do', () => {
  const app = project({ 'generated/A.elm': `-- ${MARK} old` });
  const path = app.path('generated/A.elm');
  refuse('renameSync', Infinity);
  expect(writeGenerated(new Inputs(), [{ path, text: `-- ${MARK} new` }], 'generate').problems).toEqual([
    {
      tag: 'generate',
      message: `${path} cannot be written: EPERM: refused`,
      hints: ['Close any program that has it open, and check that it is not read-only.'],
    },
  ]);
  expect([app.list('generated'), app.read('generated/A.elm')]).toEqual([['A.elm'], `-- ${MARK} old`]);
});

test('a held file that has the text already counts as written', () => {
  const app = project({ 'generated/A.elm': 'new' });
  const rename = refuse('renameSync', Infinity);
  writeAtomically(app.path('generated/A.elm'), 'new');
  expect([app.list('generated'), rename.mock.calls.length]).toEqual([['A.elm'], 1]);
});

test.each([
  ['linux', 'EPERM'],
  ['win32', 'ENOSPC'],
])('on %s, %s is reported at once', (platform, code) => {
  const app = project();
  pretendPlatform(platform);
  refuse('renameSync', 1, code);
  expect(() => writeAtomically(app.path('A.elm'), 'new')).toThrow(code);
});

test('a leftover module that stays held is a problem, and no crash', () => {
  const path = project({ 'Old.elm': '' }).path('Old.elm');
  refuse('rmSync', Infinity, 'EBUSY');
  expect(applyPlan(new Inputs(), { modules: [], leftovers: [path] }).problems).toMatchObject([
    { message: `${path} is no longer generated, but cannot be deleted: EBUSY: refused` },
  ]);
});

test('a lock is taken and freed although its folder is held each time', async () => {
  const app = project();
  const refuseOnce = (call: string, code: string) =>
    vi.spyOn(lockFs, call).mockImplementationOnce((_, done) => done(refusal(code)));
  const refusals = [refuseOnce('mkdir', 'EPERM'), refuseOnce('rmdir', 'EBUSY')];
  const release = await takeLock({ progress() {} }, app.path('lock'), app.root);
  expect([release.ok, app.exists('lock')]).toEqual([true, true]);
  await release.value();
  expect(app.exists('lock')).toBe(false);
  for (const refused of refusals) expect(refused).toHaveBeenCalled();
});

test('a pack needs no writing once another thread has stored it', async () => {
  const store = (isStoredMeanwhile: boolean) => {
    const existsSync = () => isStoredMeanwhile;
    const outputFS = { existsSync, mkdirp() {}, writeFile: () => Promise.reject(refusal('EPERM')) };
    return storePacks({ outputFS, cacheDir: 'cache' }, [{ digest: 'a', printed: { code: '' } }]);
  };
  await expect(store(true)).resolves.toBeUndefined();
  await expect(store(false)).rejects.toThrow('EPERM');
});

test("the compiler's cache is cleared although it is held", () => {
  const app = project({ 'elm-stuff/0.19.1/d.dat': '' });
  const { CompilerCache } = load('core/dist/compile/make/compiler-cache');
  const job = { project: { directory: app.root, elmVersion: '0.19.1' }, compiler: { version: '0.19.1' } };
  refuse('rmSync', 2, 'ENOTEMPTY');
  new CompilerCache(job).clear();
  expect(app.exists('elm-stuff/0.19.1')).toBe(false);
});

test('a copy in the output is written once, when the old one has been let go', async () => {
  const app = project({ 'robots.txt': 'new', 'dist/robots.txt': 'old' });
  const meta = { elmCopies: [{ from: 'robots.txt', to: 'robots.txt' }] };
  const bundle = { type: 'js', filePath: app.path('dist/a.js'), target: { distDir: app.path('dist') } };
  const graph = { getBundles: () => [{ ...bundle, traverseAssets: (visit) => visit({ meta }) }] };
  const unlink = vi.fn(fs.promises.unlink).mockRejectedValueOnce(refusal('EBUSY'));
  const writeFile = (path: string, bytes: Buffer) => fs.promises.writeFile(path, bytes, { flag: 'wx' });
  const outputFS = { ...fs, ...fs.promises, exists: fs.existsSync, mkdirp() {}, unlink, writeFile };
  const options = { inputFS: fs.promises, outputFS, projectRoot: app.root };
  await load('parcel-plugins/dist/reporter/copy-files').copyFiles(graph, options, {});
  expect(app.read('dist/robots.txt')).toBe('new');
});
