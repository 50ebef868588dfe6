// What people are told of each lazy chunk: its name, and whose code it has.
import { getOrAdd, sortedUnique, type ModuleName } from '../base';
import type { Job } from '../compile';
import { ownFileOf, type Definition } from '../program';
import type { LazyChunk, Transformed } from '../transform';

export interface ChunkLabel {
  /** For the start of its file's name, as in `Page.Article`. Two chunks may have the same. */
  name: string;
  /** The lazy modules that need it. */
  modules: ModuleName[];
  /** The lazy module whose own chunk it is. Shared code has none. */
  owner?: ModuleName;
  /** The lazy modules that it has code of. */
  holds: ModuleName[];
  /** Whether every visit fetches it before its first view. */
  isOnEveryVisit: boolean;
}

/** File systems allow 255 bytes, and a bundler adds a hash, extensions and the mark of a draft. */
const MAX_BYTES_OF_NAME = 100;

type ModuleOf = (definition: Definition) => ModuleName | undefined;

/** The characters of code from each module, the most first. */
function sizesByModule(definitions: Definition[], moduleOf: ModuleOf): Map<ModuleName, number> {
  const sizes = new Map<ModuleName, number>();
  for (const definition of definitions) {
    const module = moduleOf(definition);
    if (module) sizes.set(module, (sizes.get(module) ?? 0) + definition.code.length);
  }
  return new Map([...sizes].sort(([, a], [, b]) => b - a));
}

/** The kernel's names start with their module's, as `_Http_toTask` does. `_Record_` is the optimizer's. */
const anyModuleOf: ModuleOf = ({ origin, names: [name = ''] }) =>
  origin?.module ?? /^_(?!Record_)([A-Z][A-Za-z]*)_/.exec(name)?.[1];

/** The lazy modules that another one reaches within these definitions, as a page does its helpers. */
function helpersAmong(definitions: Definition[], lazyModuleOf: ModuleOf): Set<ModuleName> {
  const declarers = new Map(definitions.flatMap((each) => each.names.map((name) => [name, each])));
  const byModule = new Map<ModuleName | undefined, Definition[]>();
  for (const definition of definitions)
    getOrAdd(byModule, lazyModuleOf(definition), () => []).push(definition);
  const helpers = new Set<ModuleName>();
  for (const [start, own] of byModule) {
    const reached = new Set(start ? own : []);
    // The loop also visits what it adds to the set.
    for (const { references } of reached) {
      for (const used of references.flatMap((name) => declarers.get(name) ?? [])) {
        const module = lazyModuleOf(used);
        if (!module) reached.add(used);
        else if (module !== start) helpers.add(module);
      }
    }
  }
  return helpers;
}

/** The end of a long name says the most. Windows takes a file such as `Aux.js` to be a device. */
function asFileName(module: string): string {
  const letters = [...module].slice(-MAX_BYTES_OF_NAME);
  while (Buffer.byteLength(letters.join('')) > MAX_BYTES_OF_NAME) letters.shift();
  const end = letters.join('');
  const name = end === module ? module : end.replace(/^[^.]*\./, '');
  return name.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_');
}

export function labelChunks(
  lazy: NonNullable<Transformed['lazy']>,
  job: Job,
): { chunk: LazyChunk; label: ChunkLabel }[] {
  const lazyModuleOf: ModuleOf = ({ origin }) =>
    origin && lazy.modules.has(origin.module) && ownFileOf(job, origin) ? origin.module : undefined;
  const users = new Map<number, ModuleName[]>();
  for (const [module, indexes] of lazy.modules)
    for (const index of indexes) getOrAdd(users, index, () => []).push(module);
  const chunks = lazy.chunks.map((chunk) => ({
    chunk,
    held: sizesByModule(chunk.definitions, lazyModuleOf),
  }));

  const mostInOneChunk = new Map<ModuleName, number>();
  for (const [module, size] of chunks.flatMap(({ held }) => [...held]))
    mostInOneChunk.set(module, Math.max(size, mostInOneChunk.get(module) ?? 0));
  return chunks.map(({ chunk, held }, index) => {
    const modules = users.get(index) ?? [];
    const helpers = helpersAmong(chunk.definitions, lazyModuleOf);
    const isAtHome = (module: ModuleName): boolean => held.get(module) === mostInOneChunk.get(module);
    const claimants =
      modules.length === 1
        ? modules
        : [...held.keys()].filter((each) => isAtHome(each) && !helpers.has(each));
    const owner = claimants.length === 1 ? claimants[0] : undefined;
    const [module = 'shared'] = [...claimants, ...sizesByModule(chunk.definitions, anyModuleOf).keys()];
    // So that it is not taken for that module's own chunk.
    const name = asFileName(module) + (!owner && lazy.modules.has(module) ? '-shared' : '');
    const holds = sortedUnique(held.keys());
    return { chunk, label: { name, modules, owner, holds, isOnEveryVisit: lazy.onEveryVisit.has(index) } };
  });
}
