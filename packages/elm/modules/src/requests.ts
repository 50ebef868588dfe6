// What each of our modules stands for. All of that is in the query of its id, since a bundler's cache may ask for an id
// that this process has never resolved. Bundlers decode and cut queries in many ways, so ours has only safe characters.
import { resolve } from 'node:path';
import { bareRelativePath, type FilePath } from '@elm-parcel/workspace';

const KINDS = [
  /** A user's import, with its specifier as the text. It passes on what a `main` exports. */
  'import',
  /** An id of the workspace's, with its query as the text. */
  'main',
  /** One of the further modules of such an id. */
  'inner',
  /** For hot reload: a pack, with its digest as the text, and the code that links packs in the page. */
  'pack',
  'page',
  /** A file that Elm code names, with its query as the text. */
  'url',
  'data-url',
  'bundle-text',
  /** One class of a stylesheet, with its name as the text, and that stylesheet as a CSS module. */
  'class',
  'stylesheet',
  /** What a bundler's own tag names, with the specifier as the text and the Elm module as the file. */
  'tag',
] as const;

export interface Request {
  kind: (typeof KINDS)[number];
  /** It need not exist. */
  file: FilePath;
  text: string;
  /** For an `import`. */
  importer?: FilePath;
  /** For an `inner` module: which one. For the runtime's `pack`: its group. */
  name?: string;
}

/** Matches every id and specifier that holds a request. */
export const REQUEST = new RegExp(String.raw`[?&]elm=(${KINDS.join('|')})~([\w-]+)(?:~(\w+))?`);

/** Matches those of the modules that a bundler may leave out if nothing uses their exports. */
export const WITHOUT_SIDE_EFFECTS = /[?&]elm=(inner~[\w-]+~chunk|class~)/;

/** Its paths are relative, so that a bundler's hashes are the same in every folder. */
export function queryOf(root: FilePath, { kind, file, text, importer, name }: Request): string {
  const paths = [file, ...(importer ? [importer] : [])].map((path) => bareRelativePath(root, path));
  const token = Buffer.from(JSON.stringify([text, ...paths])).toString('base64url');
  return `?elm=${kind}~${token}${name ? `~${name}` : ''}`;
}

function readToken(token: string): string[] {
  try {
    const fields: unknown = JSON.parse(Buffer.from(token, 'base64url').toString());
    return Array.isArray(fields) ? fields.map(String) : [];
  } catch {
    return [];
  }
}

/** Nothing if `queryOf` did not make the query of this id or specifier. */
export function readRequest(root: FilePath, id: string): Request | undefined {
  const [, kindName, token = '', name] = REQUEST.exec(id) ?? [];
  const kind = KINDS.find((each) => each === kindName);
  const [text, file, importer] = readToken(token);
  if (!kind || text === undefined || file === undefined) return undefined;
  return { kind, file: resolve(root, file), text, importer: importer && resolve(root, importer), name };
}

/** The path in a request's id. Bundlers name chunks after it, and choose their own transforms by its extension. */
export function pathOf({ kind, file }: Request): FilePath {
  if (kind === 'stylesheet')
    return /\.module\.\w+$/.test(file) ? file : file.replace(/\.\w+$/, '.elm.module$&');
  return file.endsWith('.elm') ? file : `${file}.elm`;
}
