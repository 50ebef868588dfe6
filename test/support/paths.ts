import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

/** Ignored by git. Everything in it can be made again. */
export const CACHE = join(ROOT, '.cache');
