// Builds the package, unless the build that is there was made from the files as they are now.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, PLUGINS, ROOT, TYPESCRIPT } from './paths.mjs';
import { sourceFiles } from './source-files.mjs';

/** @typedef {{ digests: Record<string, string>, builtAt: number }} BuildRecord */

const RECORD = join(CACHE, 'last-build.json');

/** @returns {Record<string, string>} */
function digestInputs() {
  const inPackages = sourceFiles('packages').filter((file) => !file.includes('/test/'));
  const settings = ['package-lock.json', 'tsconfig.json', 'tsconfig.base.json'];
  const inputs = [...inPackages, ...sourceFiles('scripts'), ...settings];
  /** @param {string} file */
  const digest = (file) =>
    createHash('sha256')
      .update(readFileSync(join(ROOT, file)))
      .digest('hex');
  return Object.fromEntries(inputs.map((file) => [file, digest(file)]));
}

/**
 * Every build makes that folder anew, so its time also shows a build that was started in another way.
 * @returns {number}
 */
function timeOfBuild() {
  return statSync(PLUGINS, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string[]} args */
function runNode(...args) {
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
}

/** @returns {void} */
export function ensureBuilt() {
  const digests = digestInputs();
  /** @type {BuildRecord} */
  const last = existsSync(RECORD) ? JSON.parse(readFileSync(RECORD, 'utf8')) : { digests: {}, builtAt: -1 };
  if (last.builtAt === timeOfBuild() && JSON.stringify(last.digests) === JSON.stringify(digests)) return;

  console.log('Building, since the sources have changed.');
  rmSync(RECORD, { force: true });
  // TypeScript takes a file with an old date to be unchanged, as when a backup was moved back.
  const changed = Object.keys(digests).filter((file) => digests[file] !== last.digests[file]);
  if (changed.some((file) => statSync(join(ROOT, file)).mtimeMs < last.builtAt))
    runNode(TYPESCRIPT, '--build', '--clean');
  runNode(join(ROOT, 'scripts/build.mjs'));
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(RECORD, JSON.stringify({ digests, builtAt: timeOfBuild() }));
}
