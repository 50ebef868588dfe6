// Which compiler and packages the suite runs on. By default: Elm 0.19.1 and the offline packages.
// With PARCEL_ELM_TEST_COMPILER=<binary>: that compiler, and the current packages in the ordinary ELM_HOME.
// PARCEL_ELM_TEST_VIRTUAL_DOM=<version> then chooses an older elm/virtual-dom than new projects get.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { OFFLINE_HOME } from '../../scripts/offline-elm-home';
import { ROOT } from './paths';
import { installedTool } from './tools';

export { ensureOfflineHome, OFFLINE_HOME } from '../../scripts/offline-elm-home';

export function npmCompiler(version: '0.19.1' | '0.19.2' | '0.19.3'): string {
  const from = version === '0.19.1' ? ROOT : installedTool(`elm@${version}-0`);
  const binary = process.platform === 'win32' ? 'elm.exe' : 'elm';
  return createRequire(import.meta.url).resolve(
    `@elm_binaries/${process.platform}_${process.arch}/${binary}`,
    { paths: [from] },
  );
}

const chosen = process.env.PARCEL_ELM_TEST_COMPILER;

export const IS_OFFLINE = !chosen;
export const COMPILER = chosen ? resolve(chosen) : npmCompiler('0.19.1');
export const ELM_VERSION = execFileSync(COMPILER, ['--version'], { encoding: 'utf8' }).trim();
/** The version of the npm package that holds this compiler. */
export const ELM_RELEASE = `${ELM_VERSION}-${ELM_VERSION === '0.19.1' ? 6 : 0}`;
export const NPM_ELM = `elm@${ELM_RELEASE}`;
export const ELM_HOME = chosen ? (process.env.ELM_HOME ?? join(homedir(), '.elm')) : OFFLINE_HOME;

const CURRENT_VIRTUAL_DOM = process.env.PARCEL_ELM_TEST_VIRTUAL_DOM || '1.0.5';

if (IS_OFFLINE && process.env.PARCEL_ELM_TEST_VIRTUAL_DOM)
  throw new Error(
    'PARCEL_ELM_TEST_VIRTUAL_DOM needs PARCEL_ELM_TEST_COMPILER: the offline packages have only one.',
  );

/** An application's elm.json for the compiler and packages in use. */
export function elmJson({ sourceDirectories = ['src'], version = ELM_VERSION, offline = IS_OFFLINE } = {}) {
  return {
    type: 'application',
    'source-directories': sourceDirectories,
    'elm-version': version,
    dependencies: {
      direct: {
        'elm/browser': '1.0.2',
        'elm/core': offline ? '1.0.2' : '1.0.5',
        'elm/html': offline ? '1.0.0' : '1.0.1',
        'elm/json': offline ? '1.1.3' : '1.1.4',
        'elm/url': '1.0.0',
      },
      indirect: { 'elm/time': '1.0.0', 'elm/virtual-dom': offline ? '1.0.2' : CURRENT_VIRTUAL_DOM },
    },
    'test-dependencies': { direct: {}, indirect: {} },
  };
}
