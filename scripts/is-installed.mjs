// Fails unless node_modules holds what package.json and the lock file ask for. It must run before any install.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ROOT } from './paths.mjs';

/**
 * @typedef {object} Manifest A package.json, or its entry in the lock file.
 * @property {string} [version]
 * @property {boolean} [optional]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
function manifestIn(folder) {
  const path = join(ROOT, folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

/** @type {{ packages: Record<string, Manifest> }} */
const lock = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
const { '': lockedRoot, ...locked } = lock.packages;
const root = manifestIn('');

const isLockCurrent =
  isDeepStrictEqual(root.dependencies, lockedRoot?.dependencies) &&
  isDeepStrictEqual(root.devDependencies, lockedRoot?.devDependencies);
// The optional packages are mostly binaries for other systems.
const hasEveryPackage = Object.entries(locked).every(
  ([folder, { version, optional }]) => optional || manifestIn(folder).version === version,
);

if (!isLockCurrent || !hasEveryPackage) {
  console.error('node_modules is missing or out of date, and needs "npm install".');
  process.exitCode = 1;
}
