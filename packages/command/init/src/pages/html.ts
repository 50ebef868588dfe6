// The scripts and local URLs of a page, with their places, so that a copy can keep all other text.
import { dirname, extname, join } from 'node:path';
import type { FilePath, Inputs } from '@elm-parcel/core/base';
import { readTags, type Attribute, type Decoded, type Span, type Tag } from './tags';

/** A URL that Parcel takes for a file of the project. The span is that of the path alone. */
export interface Link extends Span {
  path: string;
  /** The attribute or the `url()` that holds it. */
  holder: Span;
}

export interface Script extends Span {
  isModule: boolean;
  /** Whether it has a `src` and `defer`. */
  isDeferred: boolean;
  /** Its `src`. */
  url?: string;
  /** Only for a script from the project. */
  link?: Link;
  /** Only for an inline script. */
  code?: string;
}

const CSS_URL = /url\(\s*["']?([^"')]+?)["']?\s*\)/dg;
const URL_IN_SRCSET = /([^\s,](?:\S*[^\s,])?)(?:\s[^,]*)?/dg;
const WHOLE_URL = /(\S(?:.*\S)?)/dgs;
const URL_ATTRIBUTES = ['src', 'href', 'xlink:href', 'poster', 'data', 'srcset'];

const pathOf = (url: string): string => url.replace(/[?#].*/s, '');

/** The first group of `pattern` is a URL. Without a `holder`, the whole match holds it. */
function linksIn({ text, offsetOf }: Decoded, pattern: RegExp, holder?: Span): Link[] {
  const spanAt = (index: number, { length }: string): Span => ({
    start: offsetOf(index),
    end: offsetOf(index + length),
  });
  return [...text.matchAll(pattern)].flatMap((match) => {
    const path = pathOf(match[1] ?? '');
    const isElsewhere = path === '' || /^([a-z][\w+.-]*:|\/\/)/i.test(path);
    if (isElsewhere) return [];
    const [index = 0] = match.indices?.[1] ?? [];
    return { path, ...spanAt(index, path), holder: holder ?? spanAt(match.index, match[0]) };
  });
}

/** With the space before it, unless that would join what is on its two sides. */
function spanToRemove(html: string, { start, end }: Attribute): Span {
  const isFollowedClosely = !/[\s>]/.test(html.charAt(end));
  return { start: isFollowedClosely ? start : html.slice(0, start).trimEnd().length, end };
}

function linksOfTag(html: string, tag: Tag): Link[] {
  return tag.attributes.flatMap((attribute) => {
    const { name, value } = attribute;
    if (name === 'style') return linksIn(value, CSS_URL);
    // Parcel leaves the links to an app's routes alone.
    const isRoute = tag.name === 'base' || (tag.name === 'a' && extname(pathOf(value.text)) === '');
    if (!URL_ATTRIBUTES.includes(name) || isRoute) return [];
    return linksIn(value, name === 'srcset' ? URL_IN_SRCSET : WHOLE_URL, spanToRemove(html, attribute));
  });
}

function readScript(html: string, tag: Tag, endTag: Tag): Script[] {
  const valueOf = (name: string): string | undefined =>
    tag.attributes.find((each) => each.name === name)?.value.text.trim();
  const type = valueOf('type')?.toLowerCase() ?? '';
  if (type !== '' && type !== 'module' && !type.includes('javascript')) return [];
  const url = valueOf('src');
  const code = url === undefined ? html.slice(tag.end, endTag.start) : undefined;
  const [link] = linksOfTag(html, tag);
  const isDeferred = url !== undefined && valueOf('defer') !== undefined;
  return [{ start: tag.start, end: endTag.end, isModule: type === 'module', isDeferred, url, link, code }];
}

export function scanHtml(html: string): { scripts: Script[]; links: Link[] } {
  const scripts: Script[] = [];
  const links: Link[] = [];
  const tags = readTags(html);
  for (const [index, tag] of tags.entries()) {
    if (tag.isEnd) continue;
    links.push(...linksOfTag(html, tag));
    const next = tags[index + 1];
    if (!next?.isEnd || next.name !== tag.name) continue;
    if (tag.name === 'script') scripts.push(...readScript(html, tag, next));
    if (tag.name === 'style') {
      const css: Decoded = { text: html.slice(tag.end, next.start), offsetOf: (each) => tag.end + each };
      links.push(...linksIn(css, CSS_URL));
    }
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
