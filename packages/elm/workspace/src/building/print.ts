// Chooses the form in which a finished build suits its target.
import {
  printReloadAfterParts,
  type HotReloadTerms,
  type Printer,
  type PrintOptions,
} from '@elm-parcel/core';
import { hash, type FilePath } from '@elm-parcel/core/base';
import type { Bundler, ModuleId } from '../bundler';
import type { Wanted } from '../ids';
import { onlyMain, type InnerModule, type Loaded } from '../loaded';
import type { Target } from '../target';

/** One call of `load`. */
export interface Loading extends Wanted, ModuleId {
  target: Target;
  key: string;
  bundler: Bundler | undefined;
  /** Only if this module is to be hot-reloaded. */
  hotReload: HotReloadTerms | undefined;
}

/** With `sharesByImports`, a group's index is cut into a module for each main. */
export function specifierOfIndexPiece(bundler: Bundler, group: ModuleId, init: string): string | undefined {
  return bundler.specifierOfInner?.(group, `chunkOf${hash(init)}`);
}

export function specifierOfLazyUrls({ file, query, key, bundler }: Loading): string {
  return bundler?.specifierOfInner?.({ file, query }, 'lazy') ?? `elm-lazy-${key}`;
}

function printParts(printer: Printer, loading: Loading, bundler: Bundler, terms: HotReloadTerms): Loaded {
  const { file, key, target, selection } = loading;
  const listSpecifier = `elm-parts-${key}`;
  const specifierOfFile = (path: FilePath): string => bundler.specifierOf(file, { file: path, query: '' });
  const { entry, list, packs } = printer.parts(
    { key, file, listSpecifier, specifierOfFile, terms },
    { sourceMap: !!target.sourceMaps },
  );
  return {
    ...onlyMain('parts', entry),
    modules: list ? [{ kind: 'list', specifier: listSpecifier, ...list }] : [],
    packs: packs.map(({ digest, isRuntime, print }) => ({
      digest,
      group: isRuntime ? selection.group : undefined,
      printed: target.hasPack?.(digest) ? undefined : print(),
    })),
  };
}

function printWhole(printer: Printer, loading: Loading, options: PrintOptions): Loaded {
  const { role, target, key, file, query, bundler } = loading;
  if (target.runsByItself) return onlyMain('script', printer.script(options));
  // The minifier alone would leave much of what a library's unused values need.
  const isShakenLibrary = printer.isLibrary && target.dropsUnusedModules;
  if (role !== 'chunks' && !isShakenLibrary) return onlyMain('module', printer.module(options));

  const prefix = bundler?.specifierOfInner?.({ file, query }, 'chunk') ?? `elm-chunk-${key}-`;
  const { index, chunks } = printer.chunks(prefix, options);
  const modules = [...chunks].map(([specifier, printed]): InnerModule => ({
    kind: 'chunk',
    specifier,
    ...printed,
  }));
  let wholeIndex = '';
  for (const [name, code] of index) {
    const isCut = role === 'chunks' && target.sharesByImports;
    const specifier = isCut && bundler && specifierOfIndexPiece(bundler, { file, query }, name);
    if (specifier) modules.push({ kind: 'chunk', specifier, code });
    else wholeIndex += code;
  }
  return { ...onlyMain('chunks', { code: wholeIndex }), modules };
}

export function print(printer: Printer, loading: Loading): Loaded {
  const { role, target, key, bundler, hotReload } = loading;
  if (bundler && hotReload && printer.canHotReload) return printParts(printer, loading, bundler, hotReload);

  const bodies: InnerModule[] = [];
  const setAside: PrintOptions['setAside'] = (body) => {
    const specifier = `elm-body-${key}-${bodies.length}`;
    bodies.push({ kind: 'body', specifier, ...body });
    return specifier;
  };
  // Across chunks and among a library's values, a function around the code would cost bytes and hide what is unused.
  const isOneProgram = role !== 'chunks' && !printer.isLibrary;
  const options: PrintOptions = {
    sourceMap: !!target.sourceMaps,
    enclosed: target.minifies && (target.isCommonJs || isOneProgram),
    compact: target.minifies,
    bindsImports: target.bindsImports,
    setAside: bundler?.takesBodies ? setAside : undefined,
  };
  const whole = printWhole(printer, loading, options);
  const chunks = printer.lazyChunks(options);
  return {
    ...whole,
    main: hotReload
      ? { ...whole.main, code: whole.main.code + printReloadAfterParts(hotReload) }
      : whole.main,
    modules: [...whole.modules, ...bodies],
    lazy: chunks.length > 0 ? { specifier: specifierOfLazyUrls(loading), chunks } : undefined,
  };
}
