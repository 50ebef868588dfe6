// What `init` tells pnpm about install scripts. The root's tests run the real one.
import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { elmJson } from '../../../../test/support/elm';
import type { Files, Folder } from '../../../../test/support/folder';
import { elmProject } from '../../../../test/support/init';
import { before, init, leftToDo } from './support';

const FILE = 'pnpm-workspace.yaml';
const SKIPPED = {
  '@parcel/watcher': false,
  '@swc/core': false,
  lmdb: false,
  'msgpackr-extract': false,
  elm: false,
};

function onPnpm(version: string, files: Files = {}): Folder {
  const app = before({ ...elmProject(), 'elm.json': elmJson({ version: '0.19.1' }), ...files });
  app.env.npm_config_user_agent = `pnpm/${version} npm/? node/?`;
  return app;
}

test("the user's comments and choices stay, and pnpm's placeholders for our packages are filled in", () => {
  const text = (watcher: string, added: string) => `# Ours
packages: [ "./*/" ]
allowBuilds:
    "@parcel/watcher": ${watcher}
    esbuild: set this to true or false
    lmdb: true # we build it
    '@swc/core@1.16.31': true
${added}
permissions: { msgpackr-extract: { build: true } }
# The end
`;
  const app = onPnpm('12.30.1', { [`../${FILE}`]: text('set this to true or false', '') });
  expect(leftToDo(init(app))).toEqual([
    'pnpm waits for your choice on the install scripts of esbuild. Run "pnpm approve-builds".',
  ]);
  expect(app.read(`../${FILE}`)).toBe(text('false', '    elm: false\n'));
  expect(app.exists(FILE)).toBe(false);
});

test.each([
  ['0.19.1-5', undefined, true],
  ['^0.19.1-6', undefined, true],
  ['^0.19.1-6', '0.19.1-6', false],
])('with elm@%s, of which %s is installed, its script is allowed: %s', (range, installed, elm) => {
  const app = onPnpm('11.29.1', { 'package.json': { devDependencies: { elm: range } } });
  if (installed) app.write({ 'node_modules/elm/package.json': { version: installed } });
  init(app);
  expect(parse(app.read(FILE))).toEqual({ allowBuilds: { ...SKIPPED, elm } });
});

test.each(['[apps/*]', "['*', '!app']"])(
  'a workspace of %s, which leaves the project out, stays',
  (packages) => {
    const app = onPnpm('12.30.1', { [`../${FILE}`]: `packages: ${packages}\n` });
    expect(init(app)).not.toContain('Changed ../');
    expect(parse(app.read(FILE))).toEqual({ allowBuilds: SKIPPED });
  },
);

test('what was allowed for pnpm 10 stays allowed', () => {
  const source = 'parcel-config-elm@git+file:///clone#abc';
  const app = onPnpm('12.30.1', {
    [FILE]: `onlyBuiltDependencies: ['${source}']\n`,
    'package.json': { pnpm: { onlyBuiltDependencies: ['lmdb'] } },
  });
  init(app);
  expect(parse(app.read(FILE)).allowBuilds).toEqual({ ...SKIPPED, lmdb: true, [source]: true });
});

test.each([
  ['10.34.10', 'onlyBuiltDependencies: [esbuild]\n'],
  ['12.30.1', 'dangerouslyAllowAllBuilds: true\n'],
])('pnpm %s needs no change to %j', (version, text) => {
  const app = onPnpm(version, { [FILE]: text });
  init(app);
  expect(app.read(FILE)).toBe(text);
});

test.each([
  ['9.15.0', false],
  ['11.0.0', true],
])('started by npx, it asks pnpm %s for its version', (version, needsFile) => {
  const pnpm = `#!${process.execPath}\nconsole.log('${version}')`;
  const app = before({ ...elmProject(), 'pnpm-lock.yaml': '', '../bin/pnpm': pnpm });
  chmodSync(app.path('../bin/pnpm'), 0o755);
  init(app);
  expect(app.exists(FILE)).toBe(needsFile);
});

test('a layout that cannot be edited safely is left to the user', () => {
  const text = 'shared: &choices { elm: true }\nallowBuilds: *choices\n';
  const app = onPnpm('12.30.1', { [FILE]: text });
  expect(leftToDo(init(app))).toContain(`In ${FILE}, set lmdb to false under "allowBuilds".`);
  expect(app.read(FILE)).toBe(text);
});
