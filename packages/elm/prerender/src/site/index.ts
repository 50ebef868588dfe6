// Prerenders the pages of a production build, once the bundler has written it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, messageOf, ok, placeOf, type FilePath, type Host, type Result } from '@elm-parcel/core/base';
import type { Options } from '@elm-parcel/core/source';
import { Output } from './output';
import { listUrls, planPages } from './urls';
import { writePages } from './write-pages';
import { fallbackOf, markOf, readTemplate, withMark } from './written';

export interface Site {
  /** The output folder. */
  folder: FilePath;
  /** The HTML files that the bundler wrote, by their paths in that folder, with forward slashes. */
  entries: string[];
  /** As the bundler was given it. */
  publicUrl: string;
}

function readTemplates(folder: FilePath, entries: string[]): Result<Map<string, string>> {
  try {
    return ok(new Map(entries.map((entry) => [entry, readTemplate(folder, entry)])));
  } catch (error) {
    const message = `The empty page of an earlier build cannot be read: ${messageOf(error)}`;
    return fail({ tag: 'prerender', message, hints: [`Delete ${folder}, and build again.`] });
  }
}

/** Without the option, it only removes the pages of an earlier build that had it. */
export async function prerenderSite(
  host: Host,
  site: Site,
  { prerender, directory }: Options,
): Promise<Result<null>> {
  const { folder, entries, publicUrl } = site;
  const hadPages = entries.some((entry) => markOf(join(folder, fallbackOf(entry))));
  if (!prerender && !hadPages) return ok(null);
  if (prerender && !entries.every((entry) => existsSync(join(folder, entry)))) {
    const message = 'No page is prerendered, since the build is not written to the disk.';
    host.warn({ tag: 'prerender', message, places: [placeOf(prerender.at, 'key')] });
    return ok(null);
  }

  const output = new Output(folder, entries);
  const urls = prerender ? await listUrls(host.inputs, prerender, directory) : ok([]);
  const pages = urls.ok ? planPages(urls.value, publicUrl, output) : urls;
  if (!pages.ok) return pages;
  const used = [...new Set(pages.value.map(({ entry }) => entry))];
  const templates = readTemplates(folder, hadPages ? entries : used);
  if (!templates.ok) return templates;

  if (hadPages)
    output.removeAllBut(new Set([...pages.value.map(({ file }) => file), ...used.map(fallbackOf)]));
  for (const entry of used)
    output.write(fallbackOf(entry), withMark(templates.value.get(entry) ?? '', 'fallback', entry), entry);
  return used.length > 0 ? writePages(host, pages.value, output, templates.value) : ok(null);
}
