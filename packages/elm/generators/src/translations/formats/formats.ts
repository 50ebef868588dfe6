import { basename, extname } from 'node:path';
import { fail, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import type { Format } from './format';
import { arb, json } from './json';

// Each is loaded, with its parser, only for a project that has such a file.
/* eslint-disable @typescript-eslint/no-require-imports */
const yaml = (): Format => (require('./yaml') as typeof import('./yaml')).yaml;
const xliff = (): Format => (require('./xliff') as typeof import('./xliff')).xliff;
const po = (): Format => (require('./po') as typeof import('./po')).po;
const properties = (): Format => (require('./properties') as typeof import('./properties')).properties;
/* eslint-enable @typescript-eslint/no-require-imports */

const BY_EXTENSION = new Map([
  ['.json', () => json],
  ['.arb', () => arb],
  ['.yaml', yaml],
  ['.yml', yaml],
  ['.xlf', xliff],
  ['.xliff', xliff],
  ['.po', po],
  ['.properties', properties],
]);

/** JSON may have any extension. */
export function formatOf(path: FilePath, text: string): Result<Format> {
  const load = BY_EXTENSION.get(extname(path).toLowerCase());
  if (load) return ok(load());
  if (/^\s*[{[]/.test(text)) return ok(json);
  return fail({
    tag: 'generate',
    message: `${basename(path)} is in no format that we know for translations.`,
    places: [{ file: path }],
    hints: [`The extensions are ${[...BY_EXTENSION.keys()].join(', ')}.`],
  });
}

export function isJson(format: Format): boolean {
  return format === json || format === arb;
}
