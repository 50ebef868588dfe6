// A user's page stays as it is, for the old tool. Parcel gets a copy, whose URLs lead to the same files.
import { dirname, join } from 'node:path';
import { isRecord, type FilePath, type TextFile } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';
import { splice, startOfLine, startsLine } from '../files/layout';
import { readObject } from '../survey/declared';
import type { Survey } from '../survey/survey';
import { findLinked, scanHtml, type Link } from './html';
import { urlFrom } from './imports';
import type { Span } from './tags';

export interface Replacement extends Span {
  text: string;
}

export function linkedFile(draft: Draft, page: TextFile, link: Link): FilePath | undefined {
  const served = ['.', 'public', 'static'].flatMap((name) => [
    join(page.path, '..', name),
    join(draft.root, name),
  ]);
  return findLinked(draft.inputs, page.path, link, served);
}

/** Whether Parcel finds the same files as the old server, which may also look in `public`. */
export function worksInPlace({ draft, manager }: Survey, page: TextFile): boolean {
  return scanHtml(page.text).links.every((link) => {
    const base = link.path.startsWith('/') ? manager.top : dirname(page.path);
    return linkedFile(draft, page, link) === join(base, link.path);
  });
}

export function moduleScript(page: FilePath, script: FilePath): string {
  return `<script type="module" src="${urlFrom(page, script)}"></script>`;
}

/** Takes an element out, with its line if nothing else is on that. */
export function removal(html: string, { start, end }: Span): Replacement {
  const restOfLine = /^[ \t]*\r?\n/.exec(html.slice(end))?.[0];
  if (restOfLine === undefined || !startsLine(html, start)) return { start, end, text: '' };
  return { start: startOfLine(html, start), end: end + restOfLine.length, text: '' };
}

/** Parcel also bundles a web manifest's icons, whose paths often start at the old server's root. */
function missingIcon(draft: Draft, file: FilePath): string | undefined {
  const { icons } = /(\.webmanifest|manifest\.json)$/.test(file) ? readObject(draft, file) : { icons: [] };
  const paths = [icons].flat().flatMap((icon) => (isRecord(icon) ? String(icon.src) : []));
  const isMissing = (path: string): boolean =>
    !path.includes(':') &&
    !draft.inputs.isFile(join(path.startsWith('/') ? draft.root : dirname(file), path));
  const missing = paths.find(isMissing);
  return missing && `it would not find the icon ${missing}`;
}

/** Works from the end, so that the offsets hold. Of two edits that overlap, the one that ends later or is larger wins. */
export function applyEdits(html: string, edits: Replacement[]): string {
  // An insertion overlaps nothing, so it goes before an edit that ends at its place.
  const rank = ({ start, end }: Span): number => (start === end ? -1 : start);
  let text = html;
  let untouched = html.length;
  for (const edit of edits.toSorted((a, b) => b.end - a.end || rank(a) - rank(b))) {
    if (edit.end > untouched) continue;
    text = splice(text, edit.start, edit.end, edit.text);
    untouched = edit.start;
  }
  return text;
}

/** `copies` has the new path of every page that is copied, so that the links between them hold. */
export function copyPage(
  draft: Draft,
  page: TextFile,
  copies: Map<FilePath, FilePath>,
  replacements: Replacement[],
): FilePath {
  const copy = copies.get(page.path) ?? page.path;
  const edits = [...replacements];
  for (const link of scanHtml(page.text).links) {
    if (replacements.some(({ start, end }) => start <= link.start && link.start < end)) continue;
    const file = linkedFile(draft, page, link);
    const obstacle = file === undefined ? 'no such file exists' : missingIcon(draft, file);
    if (file !== undefined && obstacle === undefined) {
      edits.push({ ...link, text: urlFrom(copy, copies.get(file) ?? file) });
      continue;
    }
    edits.push({ ...link.holder, text: '' });
    draft.addToDo(`${draft.show(copy)} leaves out ${link.path}, which Parcel cannot bundle: ${obstacle}.`);
  }
  draft.write(copy, applyEdits(page.text, edits), `a copy of ${draft.show(page.path)} for Parcel`);
  return copy;
}
