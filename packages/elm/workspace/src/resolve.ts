// From any spelling of an import to one id.
import { dirname, resolve } from 'node:path';
import type { ImportedName } from '@elm-parcel/core';
import { fail, ok, type FilePath, type Host, type Place, type Result } from '@elm-parcel/core/base';
import {
  explainUnresolved,
  isLibrary,
  recordSources,
  select,
  type Mention,
  type Selection,
} from '@elm-parcel/core/source';
import type { ModuleId } from './bundler';
import { generateIfMissing } from './framework';
import { idOf } from './ids';
import { building } from './late';
import { selectPaths } from './select-paths';
import { BUNDLE_SCHEME, parseSpecifier } from './specifier';

/** What a bundler knows of an import, apart from its specifier and its file. */
export interface ImportDetails {
  place?: Place;
  /** The names that it takes. Those from a library are checked, since a bundler could not say why one is missing. */
  names?: ImportedName[];
  /** Whether the id must have the file that the import names. Otherwise all members of a selection lead to one. */
  keepsFile?: boolean;
  /** Whether the answer is to watch every Elm source too, for a bundler that misses saves while it loads. */
  watchesSources?: boolean;
}

export interface ElmImport {
  id: ModuleId;
  /** The mains that it gives, or its library. */
  files: FilePath[];
  isLibrary: boolean;
}

/** The value is absent if the import turns out not to be of Elm, or if the bundler can explain its failure better. */
export type Resolved = Result<ElmImport | undefined> & {
  /** For a failure: the Elm file that the import names, if that much was found. */
  file?: FilePath;
};

const RELATIVE_ELM_PATH = /^\.\.?\/[^*{]*\.elm$/;

function importOf({ inputs }: Host, selection: Selection, file = selection.exposed[0] ?? ''): ElmImport {
  const id = idOf(file, { role: 'import', selection });
  return { id, files: selection.exposed, isLibrary: isLibrary(inputs, file) };
}

/** Without a bundler's resolver, only a path leads to a file. */
async function findImported(host: Host, path: string, importer: FilePath): Promise<FilePath | undefined> {
  if (host.resolve) return host.resolve(path, importer);
  const file = resolve(dirname(importer), path);
  return host.inputs.isFile(file) ? file : undefined;
}

async function checkNames(
  host: Host,
  selection: Selection,
  importer: FilePath,
  names: ImportedName[],
): Promise<Result<Selection>> {
  // The names can change while the specifier stays.
  host.inputs.statFile(importer);
  if (names.length === 0) return ok(selection);
  // Loading the library reports whatever else goes wrong, and reuses the compile.
  const silentHost: Host = { ...host, progress() {}, warn() {} };
  const problems = await building().checkNames(silentHost, selection, names);
  return problems.length > 0 ? fail(...problems) : ok(selection);
}

export async function resolveImport(
  host: Host,
  specifier: string,
  importer: FilePath,
  { place, names, keepsFile, watchesSources, bundlerName }: ImportDetails & { bundlerName: string },
): Promise<Resolved> {
  const mention = (text: string, ...from: Mention['from']): Mention => ({ text, from, place: () => place });
  const found = (selection: Selection, file?: FilePath): Resolved => {
    if (watchesSources) recordSources(host, selection);
    return ok(importOf(host, selection, file));
  };

  const { path, members } = parseSpecifier(specifier);
  const near = RELATIVE_ELM_PATH.test(path) ? resolve(dirname(importer), path) : importer;
  const generated = await generateIfMissing(host, dirname(near));
  if (!generated.ok) return generated;

  if (specifier.startsWith(BUNDLE_SCHEME)) {
    const name = mention(specifier.slice(BUNDLE_SCHEME.length), importer);
    const bundle = await select(host, { kind: 'bundle', name });
    return bundle.ok ? found(bundle.value) : bundle;
  }

  const named = mention(path, importer);
  const resolved = await findImported(host, path, importer);
  if (resolved === undefined) {
    const problems = RELATIVE_ELM_PATH.test(path) ? explainUnresolved(host, named, bundlerName) : [];
    return problems.length > 0 ? fail(...problems) : ok(undefined);
  }
  if (!resolved.endsWith('.elm')) return ok(undefined);

  const file = host.inputs.canonicalPath(host.root, resolved);
  const others = members.map((text) => mention(text, file, importer));
  let selection = await select(host, {
    kind: 'import',
    imported: { file, mention: named },
    resolved,
    others,
  });
  if (selection.ok && names && isLibrary(host.inputs, file))
    selection = await checkNames(host, selection.value, importer, names);
  return selection.ok ? found(selection.value, keepsFile ? file : undefined) : { ...selection, file };
}

export async function resolvePaths(host: Host, paths: string[]): Promise<Result<ElmImport>> {
  const generated = await generateIfMissing(host, host.root);
  if (!generated.ok) return generated;
  const selection = await selectPaths(host, paths);
  return selection.ok ? ok(importOf(host, selection.value)) : selection;
}
