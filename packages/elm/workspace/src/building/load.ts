// From an id to its modules.
import { build, printReexport, printSelection, type BuildRequest } from '@elm-parcel/core';
import { bareRelativePath, fail, hash, ok, type Host, type Result } from '@elm-parcel/core/base';
import { generateModules } from '@elm-parcel/generators';
import { nameOf, type Bundler, type ModuleId } from '../bundler';
import { idOf, readId } from '../ids';
import { onlyMain, type Loaded } from '../loaded';
import type { Target } from '../target';
import { print, specifierOfIndexPiece, specifierOfLazyUrls, type Loading } from './print';

/** The file is imported again by its path, which lets `resolve` see it. */
function forward(host: Host, bundler: Bundler | undefined, id: ModuleId): Result<Loaded> {
  if (!bundler) return fail({ tag: 'member', message: `${id.file} must be resolved before it is loaded.` });
  const code = printReexport(host.inputs, id.file, bundler.specifierOf(id.file, id));
  return ok(onlyMain('module', { code }));
}

/** For an import of members of a declared group: builds `Elm` from just those, out of the group's chunks. */
function takeFromChunks(host: Host, bundler: Bundler, { file, selection, target }: Loading): Loaded {
  const [first = ''] = selection.group;
  const wholeGroup = { ...selection, exposed: selection.group, declared: false };
  const group = idOf(first, { role: 'chunks', selection: wholeGroup });
  const index = bundler.specifierOf(file, group);
  if (!target.sharesByImports)
    return onlyMain('module', { code: printSelection(host.inputs, selection, () => index) });
  const pieces = printSelection(
    host.inputs,
    selection,
    (init) => specifierOfIndexPiece(bundler, group, init) ?? index,
  );
  // What is left of the index is empty, but it is the module that reports the group's problems.
  return onlyMain('module', { code: `import ${JSON.stringify(index)};\n${pieces}` });
}

async function buildAndPrint(host: Host, loading: Loading): Promise<Result<Loaded>> {
  const { file, selection, target, bundler, hotReload } = loading;
  const unlinked: Loaded['unlinked'] = [];
  const references: BuildRequest['references'] = bundler
    ? {
        kind: 'import',
        specifierOf: (named, reference) => bundler.specifierOfReference(file, named, reference),
        tags: bundler.tags,
        importsEachClass: bundler.importsEachClass,
      }
    : { kind: 'leave', notify: ({ path, place }) => unlinked.push({ path, place: place() }) };
  const mayBeLazy =
    target.mode === 'production' && target.fetchesScripts && !target.runsByItself && !hotReload;
  const printer = await build(host, {
    selection,
    generateModules,
    bundlerName: nameOf(bundler),
    mode: target.mode,
    makeMode: target.makeMode,
    isUnattended: target.isUnattended,
    minifies: !!target.minifies,
    hotReloads: hotReload !== undefined,
    engines: { arrowFunctions: !target.lacksArrowFunctions },
    references,
    lazy: mayBeLazy ? { urls: { specifier: specifierOfLazyUrls(loading), file } } : undefined,
    mayBePrerendered: target.mode === 'production' && target.mayBePrerendered && !hotReload,
    followsTypesOption: true,
  });
  return printer.ok
    ? ok({ ...print(printer.value, loading), files: printer.value.copies, unlinked })
    : printer;
}

export async function load(
  host: Host,
  bundler: Bundler | undefined,
  id: ModuleId,
  target: Target,
): Promise<Result<Loaded>> {
  const wanted = readId(id);
  if (!wanted) return forward(host, bundler, id);

  const mayHotReload = target.hotReloads && wanted.role === 'import' && !target.runsByItself;
  const hotReload = mayHotReload ? bundler?.hotReload : undefined;
  const key = target.key ?? hash(`${bareRelativePath(host.root, id.file)}?${id.query}`);
  const loading: Loading = { ...wanted, ...id, target, key, bundler, hotReload };
  const sharesChunks = bundler && wanted.selection.declared && !target.runsByItself && !hotReload;
  return sharesChunks ? ok(takeFromChunks(host, bundler, loading)) : buildAndPrint(host, loading);
}
