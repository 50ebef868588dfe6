// The files that we write into the output folder. Each has a mark, which names the entry that it was made from.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';

const MARK = /<!--parcel-elm:(page|fallback) ([^ >]*)-->/;
const DOCTYPE = /^\uFEFF?(\s*<!doctype[^>]*>)?/i;
const MARK_WITHIN_BYTES = 1024;

export type Role = 'page' | 'fallback';

export function withMark(html: string, role: Role, entry: string): string {
  return html.replace(DOCTYPE, (doctype) => `${doctype}<!--parcel-elm:${role} ${encodeURI(entry)}-->`);
}

/** Nothing for a file that is missing, or not ours. */
export function markOf(file: FilePath): { role: Role; entry: string } | undefined {
  try {
    const start = Buffer.alloc(MARK_WITHIN_BYTES);
    const descriptor = openSync(file, 'r');
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
    const [, role, entry] = MARK.exec(start.toString()) ?? [];
    return entry === undefined ? undefined : { role: role as Role, entry: decodeURI(entry) };
  } catch {
    return undefined;
  }
}

/** Where an entry's empty page is kept. Some hosts answer unknown URLs with a 200.html by themselves. */
export function fallbackOf(entry: string): string {
  return entry.replace(/(?<=^|\/)index\.html$|html$/, '200.html');
}

/** The page as the bundler wrote it. A bundler with a cache does not write it again over ours. */
export function readTemplate(folder: FilePath, entry: string): string {
  const isReplaced = markOf(join(folder, entry)) !== undefined;
  const text = readFileSync(join(folder, isReplaced ? fallbackOf(entry) : entry), 'utf8');
  return (isReplaced ? text.replace(MARK, '') : text).replace(/^\uFEFF/, '');
}
