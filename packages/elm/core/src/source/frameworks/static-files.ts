// The folder whose files a framework serves at the site's root.
import { dirname, extname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { bareRelativePath, findFiles, type FilePath, type Inputs, type Lookup, type Place } from '../../base';
import type { Copy } from '../sources';
import { findFrameworkIn, type Framework } from './framework';

/** `**` passes over names that start with a dot, such as .well-known and .nojekyll. */
const EVERY_FILE = ['**', '**/.*', '**/.*/**'];

export function listStaticFiles(inputs: Inputs, { project, staticFolder, notStatic }: Framework): Copy[] {
  const base = join(project.directory, staticFolder);
  const files = new Set(EVERY_FILE.flatMap((pattern) => findFiles(inputs, { base, pattern })));
  return [...files]
    .map((from) => ({ from, to: bareRelativePath(base, from) }))
    .filter(({ to }) => !notStatic.includes(to));
}

/**
 * Whether a bundler must leave a URL in a page or a stylesheet as it is written. That holds for the static folder's
 * files, and for what else the server may have, such as a route or a path that it proxies. Nothing if no
 * framework has a say in it.
 */
export function isServedUrl(
  lookup: Lookup,
  url: string,
  importer: FilePath,
  place?: Place,
): boolean | undefined {
  const { inputs, root } = lookup;
  if (/^([a-z][\w+.-]*:|\/\/|~|#)/i.test(url)) return undefined;
  const framework = findFrameworkIn(lookup, dirname(importer));
  if (!framework.ok || !framework.value) return undefined;
  const { project, staticFolder } = framework.value;
  const path = unescape(url.replace(/[?#].*/s, ''));
  const isStatic = inputs.isFile(join(project.directory, staticFolder, join('/', path)));
  if (!path.startsWith('/')) return isStatic && !inputs.isFile(join(dirname(importer), path));
  if (isStatic) return true;
  if (inputs.isFile(join(root, path))) return false;
  if (extname(path) !== '') {
    const message = `${path} is not in the folder ${staticFolder}, so the build does not ship it.`;
    lookup.warn?.({ tag: 'file-reference', message, places: [place ?? { file: importer }] });
  }
  return true;
}
