// A user's import becomes a small module that passes on what the workspace's id exports. Bundlers remember where an
// import led, and resolve it again only if the importer changes. That module is loaded again when its answer changes.
import { basename, dirname, join, resolve } from 'node:path';
import {
  Disk,
  mayConcernElm,
  parseSpecifier,
  relativePath,
  type FilePath,
  type Help,
  type Workspace,
} from '@elm-parcel/workspace';
import type { Answer, Context } from './context';
import { detailsOfImport } from './importer';
import type { Request } from './requests';

/** With one of these, an import asks the bundler for something else than the compiled code. */
const BUNDLERS_QUERY = /[?&](raw|url|inline|worker|sharedworker)(&|$)/;

/** The folder of the nearest package.json, or else the folder itself. */
export function packageFolderOf(folder: FilePath): FilePath {
  const disk = new Disk();
  for (let each = folder; ; each = dirname(each)) {
    if (disk.peek(join(each, 'package.json'))) return each;
    if (dirname(each) === each) return folder;
  }
}

/** The same for all importers in one package, so that a test's mock of a path replaces the module for each of them. */
function plainImport(file: FilePath, folder: FilePath): Request {
  return { kind: 'import', file, text: '', importer: join(packageFolderOf(folder), 'package.json') };
}

/** Nothing if the import is not of Elm, or if the bundler can explain its failure better. */
export async function resolveImport(
  workspace: Workspace,
  specifier: string,
  importer: FilePath,
  help: Help,
): Promise<Request | undefined> {
  if (!mayConcernElm(specifier) || BUNDLERS_QUERY.test(specifier)) return undefined;
  const details = await detailsOfImport(importer, specifier);
  const answer = await workspace.resolve(specifier, importer, { ...details, ...help, keepsFile: true });
  const { path, members } = parseSpecifier(specifier);
  if (!answer.ok) {
    const name = basename(path).replace(/[^\p{L}\d.]+/gu, '-');
    return {
      kind: 'import',
      file: answer.file ?? resolve(dirname(importer), name),
      text: specifier,
      importer,
    };
  }
  if (!answer.value) return undefined;
  const { file } = answer.value.id;
  const isPlain = path.endsWith('.elm') && members.length === 0 && answer.warnings.length === 0;
  return isPlain ? plainImport(file, dirname(importer)) : { kind: 'import', file, text: specifier, importer };
}

/** For an Elm file that the bundler found by itself, as behind an alias with no `.elm` in its name. */
export function importOfFoundFile(root: FilePath, id: string): Request | undefined {
  const { path, query, members } = parseSpecifier(id);
  if (!path.endsWith('.elm') || BUNDLERS_QUERY.test(id)) return undefined;
  const file = resolve(path);
  const request = plainImport(file, root);
  return members.length === 0 ? request : { ...request, text: `${relativePath(root, file)}?${query}` };
}

export async function loadImport(context: Context, request: Request, help: Help): Promise<Answer> {
  const { file, text, importer = file } = request;
  const specifier = text || relativePath(dirname(importer), file);
  const details = text ? await detailsOfImport(importer, specifier) : {};
  // A plain path is not the bundler's to find, since it may have characters that mean something in a specifier.
  const findFile: Help['findFile'] = async (name, from) => {
    const isThePath = !text && name === specifier && from === importer;
    if (!isThePath) return help.findFile?.(name, from);
    return new Disk().peek(file) ? file : undefined;
  };
  const answer = await context.workspace.resolve(specifier, importer, { ...details, ...help, findFile });
  if (!answer.ok) return answer;
  if (!answer.value) {
    const places = details.place && [details.place];
    return {
      ...answer,
      ok: false,
      problems: [{ tag: 'member', message: `${specifier} does not exist.`, places }],
    };
  }
  const { id, isLibrary } = answer.value;
  const leadsTo = context.specifierOf({ kind: 'main', file: id.file, text: id.query });
  const from = `from ${JSON.stringify(leadsTo)};\n`;
  const code = `export * ${from}${isLibrary ? '' : `export { default } ${from}`}`;
  return { ...answer, value: { main: { code }, leadsTo } };
}
