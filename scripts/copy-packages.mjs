import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

/** The folders in packages/ that both published packages hold. */
export const SHARED_PACKAGES = [
  'elm/core',
  'elm/element',
  'elm/generators',
  'elm/page',
  'elm/prerender',
  'elm/workspace',
  'command/cli',
  'command/init',
];

/**
 * @param {string[]} folders Relative to packages/.
 * @param {string} nodeModules
 * @returns {void}
 */
export function copyPackages(folders, nodeModules) {
  for (const folder of folders.map((each) => join(ROOT, 'packages', each))) {
    /** @type {{ name: string, files: string[] }} */
    const { name, files } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const file of ['package.json', ...files])
      cpSync(join(folder, file), join(nodeModules, name, file), { recursive: true });
  }
}
