import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

export const TYPESCRIPT = join(ROOT, 'node_modules/typescript/bin/tsc');

/** Where the build puts the packages. */
export const PLUGINS = join(ROOT, 'packages/config/node_modules');
