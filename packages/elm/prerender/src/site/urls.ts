// From the "prerender" option to the pages that are to be written.
import {
  fail,
  ok,
  placeOf,
  runUserFunction,
  type FilePath,
  type Inputs,
  type Located,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';
import type { Prerender } from '@elm-parcel/core/source';
import { addressOf, type Address } from '../addresses';
import type { Output } from './output';
import { fallbackOf } from './written';

export interface Planned {
  /** As the user wrote it. */
  url: Located<string>;
  address: Address;
  entry: string;
  file: string;
}

/** A script can give thousands of URLs that are wrong in the same way. */
const MAX_PROBLEMS = 5;

/** On some system, each of these would lead to another folder, or cannot be in a name. */
const UNFIT_FOR_A_NAME = /^\.{0,2}$|[/\\\p{Cc}]/u;

export async function listUrls(
  inputs: Inputs,
  { urls = [], script }: Prerender,
  directory: FilePath,
): Promise<Result<Located<string>[]>> {
  if (!script) return ok(urls);
  const given = await runUserFunction(inputs, { option: script, directory, tag: 'prerender' }, []);
  if (!given.ok) return given;
  const list: unknown = given.value;
  if (Array.isArray(list) && list.every((url) => typeof url === 'string'))
    return ok(list.map((value) => ({ value, at: script.at })));
  return fail({
    tag: 'prerender',
    message: `${script.value} must give a list of URLs, such as ["/", "/about"].`,
    places: [placeOf(script.at)],
  });
}

/** Nothing if no file can have that path. */
function fileOf({ path }: Address): string | undefined {
  try {
    const names = path === '' ? [] : path.replace(/\/$/, '').split('/').map(decodeURIComponent);
    const isUnfit = (name: string): boolean =>
      UNFIT_FOR_A_NAME.test(name) ||
      Buffer.byteLength(name) > 255 ||
      (process.platform === 'win32' && /[<>:"|?*]/.test(name));
    if (names.some(isUnfit)) return undefined;
    return (path.endsWith('.html') ? names : [...names, 'index.html']).join('/');
  } catch {
    return undefined;
  }
}

/** `admin/index.html` and `admin.html` are for all below /admin. The nearest one wins. */
function entryOf(file: string, entries: string[]): string | undefined {
  if (entries.includes(file)) return file;
  const folderOf = (entry: string): string =>
    entry.replace(/(?<=^|\/)index\.html$/, '').replace(/\.html$/, '/');
  const around = entries.filter((entry) => file.startsWith(folderOf(entry)));
  const [nearest] = around.sort((a, b) => folderOf(b).length - folderOf(a).length);
  return nearest ?? (entries.length === 1 ? entries[0] : undefined);
}

/** Or the end of a sentence that says what is wrong with the URL. */
function plan(url: Located<string>, publicUrl: string, output: Output): Planned | string {
  const address = addressOf(url.value, publicUrl);
  if (!address) return 'it must start with a slash, or be a full URL';
  if (/[?#]/.test(url.value)) return 'a host finds a file by its path alone, without what follows "?" or "#"';
  // `URL` has taken such steps out of the address already.
  const file = /[/\\](\.|%2e){1,2}([/\\]|$)/i.test(url.value) ? undefined : fileOf(address);
  if (file === undefined) return 'its path is not that of a file in the output folder';
  const entry = entryOf(file, output.entries);
  if (entry === undefined) return `it is below none of the HTML entries, ${output.entries.join(', ')}`;
  if (output.entries.some((each) => fallbackOf(each) === file))
    return `${file} is where the empty page is kept`;
  for (const each of [file, fallbackOf(entry)]) {
    const obstacle = output.obstacleTo(each);
    if (obstacle) return `it needs ${each}, but ${obstacle}`;
  }
  return { url, address, entry, file };
}

/** URLs that lead to the same file, as /about and /about/ do, give one page. */
export function planPages(urls: Located<string>[], publicUrl: string, output: Output): Result<Planned[]> {
  const pages = new Map<string, Planned>();
  const problems: Problem[] = [];
  for (const url of urls) {
    const page = plan(url, publicUrl, output);
    if (typeof page !== 'string') pages.set(page.file, pages.get(page.file) ?? page);
    else if (problems.length < MAX_PROBLEMS)
      problems.push({
        tag: 'prerender',
        message: `${url.value} cannot be prerendered: ${page}.`,
        places: [placeOf(url.at)],
      });
  }
  return problems.length > 0 ? fail(...problems) : ok([...pages.values()]);
}
