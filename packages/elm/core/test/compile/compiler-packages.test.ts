// The real npm packages of the compiler, on this system and where they have no binary.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { elmJson, ELM_VERSION } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import type { Folder } from '../../../../../test/support/folder';
import { parcelElm } from '../../../../../test/support/node';
import { pretendSystem } from '../../../../../test/support/other-system';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';
import { installedTool } from '../../../../../test/support/tools';
import { COMPILER_PACKAGES, installHints, THIS_SYSTEM } from '../../src/compile/compiler-packages';

const modulesWith = (spec: string) =>
  join(spec === 'elm@0.19.1-6' ? ROOT : installedTool(spec), 'node_modules');

function withoutCompiler(version = ELM_VERSION): Folder {
  const app = project({ 'elm.json': elmJson({ version }), 'src/Main.elm': workerMain('Main') });
  app.env.PATH = '';
  return app.remove('node_modules/.bin/elm');
}

/** With the package, but a `bin/elm` that fails, as its script does without a binary. */
function withPackage(app: Folder, name: string, release: string): Folder {
  const manifest = readFileSync(join(modulesWith(`${name}@${release}`), name, 'package.json'));
  return app.write({ [`node_modules/${name}/package.json`]: manifest, [`node_modules/${name}/bin/elm`]: '' });
}

function buildError(app: Folder): string {
  const { status, stderr } = parcelElm(app, 'build', 'src/Main.elm', '--out', 'out.js');
  expect(status).toBe(1);
  return stderr.replaceAll(app.root, '<app>').replaceAll('\\', '/').trim();
}

test.each(COMPILER_PACKAGES)('we know the systems of $name@$release', ({ name, release, systems }) => {
  const manifest = readFileSync(join(modulesWith(`${name}@${release}`), name, 'package.json'), 'utf8');
  const binaries = Object.keys(JSON.parse(manifest).optionalDependencies);
  expect(binaries.map((each) => /[a-z\d]+_[a-z\d]+$/.exec(each)[0]).sort()).toEqual(systems.toSorted());
});

test.each([
  ['0.19.1', 'linux_x64', 'Run "npm install --save-dev elm@0.19.1-6".'],
  ['0.19.1', 'linux_arm64', 'Run "npm install --save-dev @lydell/elm@0.19.1-14".'],
  ['0.19.3', 'linux_arm64', 'Run "npm install --save-dev elm@0.19.3-0".'],
  [
    '0.19.3',
    'linux_arm',
    `No npm package has Elm 0.19.3 for Linux on arm. Get it from your system's packages, or build it, and put it on PATH.
Or set "elm-version" to 0.19.1, and run "npm install --save-dev @lydell/elm@0.19.1-14".`,
  ],
  [
    '0.19.1',
    'win32_arm64',
    `No npm package has Elm 0.19.1 for Windows on arm64. Windows 11 runs the one for x64: install that with Elm's own installer, which puts it on PATH.
Or use Node for x64, with which the package elm works.`,
  ],
])('the advice for Elm %s on %s', (version, system, expected) => {
  expect(installHints((each) => each === version, system).join('\n')).toBe(expected);
});

test('without a compiler, a build recommends a package that has a binary', () => {
  expect(buildError(pretendSystem(withoutCompiler('0.19.1'), 'linux_arm64'))).toContain(
    'Run "npm install --save-dev @lydell/elm@0.19.1-14".',
  );
});

test.each([
  ['0.19.1', '@lydell/elm@0.19.1-14'],
  ['0.19.3', 'elm@0.19.3-0'],
])('a package without a binary is named as the cause, for Elm %s', (version, better) => {
  const app = withPackage(withoutCompiler(version), 'elm', '0.19.1-6');
  expect(buildError(pretendSystem(app, 'linux_arm64'))).toBe(
    `Error: The Elm compiler at <app>/node_modules/elm/bin/elm cannot run: the package elm@0.19.1-6 has no binary for Linux on arm64.

Hint: Remove it, with "npm uninstall elm".
Hint: Run "npm install --save-dev ${better}".`,
  );
});

test("another system's node_modules is named as the cause", () => {
  const app = withPackage(withoutCompiler('0.19.3'), 'elm', '0.19.3-0');
  expect(buildError(pretendSystem(app, 'linux_arm64'))).toBe(
    `Error: The Elm compiler at <app>/node_modules/elm/bin/elm cannot run: its binary for Linux on arm64, the package @elm_binaries/linux_arm64, is not installed.

Hint: Delete node_modules, and install again on this system, with optional dependencies.
Hint: A container or WSL cannot share node_modules with its host.`,
  );
});

test("@lydell/elm's binary is found without its install script", () => {
  // Its complaint shows which program answered, on any packages.
  const app = withPackage(withoutCompiler('0.19.2'), '@lydell/elm', '0.19.1-14');
  const binary = `@lydell/elm_${THIS_SYSTEM}`;
  cpSync(join(modulesWith('@lydell/elm@0.19.1-14'), binary), app.path('node_modules', binary), {
    recursive: true,
  });
  expect(buildError(app)).toContain(`Found 0.19.1 at <app>/node_modules/${binary}/elm`);
});

test('a compiler that does not start is not waited for', () => {
  const app = withoutCompiler().write({ 'node_modules/.bin/elm': '', 'node_modules/.bin/elm.exe': '' });
  // The wait for its version is 30 s.
  const limit = 'setTimeout(() => process.exit(9), 25_000).unref();';
  app.write({ 'limit.cjs': limit }).env.NODE_OPTIONS = '--require ./limit.cjs';
  expect(buildError(app)).toContain('cannot run');
});
