import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Ignored by git. Everything in it can be made again. */
export const CACHE = join(ROOT, '.cache');

export const TYPESCRIPT = join(ROOT, 'node_modules/typescript/bin/tsc');

/** Where the build puts the packages. */
export const PLUGINS = join(ROOT, 'packages/parcel/config/node_modules');

export const UNPLUGIN = join(ROOT, 'packages/unplugin');
