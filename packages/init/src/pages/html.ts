// The scripts and local URLs of a page, with their places, so that a copy can keep all other text.
import { dirname, extname, join } from 'node:path';
import type { FilePath, Inputs } from '@elm-parcel/core/base';

export interface Span {
  start: number;
  end: number;
}

/** A URL that Parcel takes for a file of the project. The span is that of the path alone. */
export interface Link extends Span {
  path: string;
  /** The attribute or the `url()` that holds it. */
  holder: Span;
}

export interface Script extends Span {
  isModule: boolean;
  /** Only for a script from the project. */
  link?: Link;
  /** Only for an inline script. */
  code?: string;
}

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*')*`;
const COMMENT_OR_ELEMENT = new RegExp(
  String.raw`<!--[^]*?-->|<(script|style)\b(${ATTRIBUTES})>([^]*?)</\1\s*>|<([a-z][\w-]*)(${ATTRIBUTES})>`,
  'dgi',
);
const ATTRIBUTE = /\s*([^\s"'=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/dg;
const CSS_URL = /url\(\s*["']?([^"')]+)["']?\s*\)/dg;
const URL_ATTRIBUTE = /^(src|href|xlink:href|poster|data|srcset)$/;

function spanOf(match: RegExpExecArray, group: number, offset: number): Span {
  const [start, end] = match.indices?.[group] ?? [0, 0];
  return { start: offset + start, end: offset + end };
}

function linkAt(url: string, start: number, holder: Span): Link[] {
  const path = url.replace(/[?#].*/s, '');
  const isElsewhere = path === '' || /^([a-z][\w+.-]*:|\/\/)/i.test(path);
  return isElsewhere ? [] : [{ path, start, end: start + path.length, holder }];
}

function linksInCss(css: string, offset: number): Link[] {
  return [...css.matchAll(CSS_URL)].flatMap((match) =>
    linkAt(match[1] ?? '', spanOf(match, 1, offset).start, spanOf(match, 0, offset)),
  );
}

function readAttributes(
  tag: string,
  text: string,
  offset: number,
): { values: Map<string, string>; links: Link[] } {
  const values = new Map<string, string>();
  const links = [...text.matchAll(ATTRIBUTE)].flatMap((match) => {
    const name = match[1]?.toLowerCase() ?? '';
    const group = [2, 3, 4].find((each) => match[each] !== undefined) ?? 4;
    const value = match[group] ?? '';
    const { start } = spanOf(match, group, offset);
    values.set(name, value);
    if (name === 'style') return linksInCss(value, start);
    // Parcel leaves the links to an app's routes alone.
    const isRoute = tag === 'base' || (tag === 'a' && extname(value.replace(/[?#].*/s, '')) === '');
    if (!URL_ATTRIBUTE.test(name) || isRoute) return [];
    const urls = value.matchAll(name === 'srcset' ? /(?<=(?:^|,\s)\s*)[^\s,]\S*[^\s,]/g : /\S.*/gs);
    return [...urls].flatMap((url) => linkAt(url[0], start + url.index, spanOf(match, 0, offset)));
  });
  return { values, links };
}

export function scanHtml(html: string): { scripts: Script[]; links: Link[] } {
  const scripts: Script[] = [];
  const links: Link[] = [];
  for (const match of html.matchAll(COMMENT_OR_ELEMENT)) {
    const tag = (match[1] ?? match[4])?.toLowerCase();
    if (tag === undefined) continue;
    const group = match[1] ? 2 : 5;
    const attributes = readAttributes(tag, match[group] ?? '', spanOf(match, group, 0).start);
    links.push(...attributes.links);
    if (tag === 'style') links.push(...linksInCss(match[3] ?? '', spanOf(match, 3, 0).start));
    const type = attributes.values.get('type') ?? '';
    if (tag !== 'script' || !/^$|^module$|javascript/i.test(type)) continue;
    const code = attributes.values.has('src') ? undefined : match[3];
    scripts.push({ ...spanOf(match, 0, 0), isModule: type === 'module', link: attributes.links[0], code });
  }
  return { scripts, links };
}

/** The file that a link names. `servedFolders` are those that the old server may have had as its root. */
export function findLinked(
  inputs: Inputs,
  page: FilePath,
  link: Link,
  servedFolders: FilePath[],
): FilePath | undefined {
  let path = link.path;
  try {
    path = decodeURIComponent(path);
  } catch {
    // A lone percent sign is part of the name.
  }
  const folders = [dirname(page), ...servedFolders];
  return folders.map((folder) => join(folder, path)).find((each) => inputs.isFile(each));
}
