// Gives every key a text in every locale: its own, a parent's, or the fallback's.
import { fail, ok, type FilePath, type Problem, type Result } from '@elm-parcel/core/base';
import { MAX_ERRORS_SHOWN, type Catalogue } from './catalogues';
import { sourceVersion, type Fallback } from './fallback';
import type { Entry } from './formats/format';
import { fallbackWarnings, gapProblem } from './gap-problems';
import type { Version } from './message';
import type { Parents } from './parents';

export interface Row {
  /** One for each catalogue, in their order. */
  versions: Version[];
  /** The fallback's version, if some locale has none of its own. It counts for the function's type even where parents fill every gap. */
  fallbackVersion?: Version;
  /** The fallback has the key only from a parent, so it may be a leftover, which must not stop a build. */
  mayBeLeftOut?: boolean;
}

/** By the names of the functions. */
export type Table = Map<string, Row>;

type OwnVersions = Map<Catalogue, Version>;

function firstOf(own: OwnVersions, lineage: Catalogue[] = []): Version | undefined {
  for (const catalogue of lineage) if (own.has(catalogue)) return own.get(catalogue);
  return undefined;
}

/** The catalogue's own, or else that of its nearest parent. */
function nearestVersion(own: OwnVersions, catalogue: Catalogue, parents: Parents): Version | undefined {
  return own.get(catalogue) ?? firstOf(own, parents.get(catalogue));
}

function borrowsFrom(version: Version | undefined, lender: Version): boolean {
  return version !== undefined && (version === lender || borrowsFrom(version.lender?.version, lender));
}

function ownVersions(name: string, parents: Parents, fallback?: Fallback): OwnVersions {
  const own: OwnVersions = new Map();
  for (const catalogue of parents.keys()) {
    const message = catalogue.messages.get(name);
    if (message?.entry.text !== undefined)
      own.set(catalogue, { ...message, text: message.entry.text, locale: catalogue.locale });
  }
  for (const [catalogue, version] of own) {
    if (!version.entry.variants) continue;
    const parent = firstOf(own, parents.get(catalogue));
    const lender = parent ?? firstOf(own, fallback?.lineage);
    if (lender && !borrowsFrom(lender, version))
      version.lender = { version: lender, isParent: lender === parent };
  }
  return own;
}

/** The catalogue's own entry, which has no text, or else that of another locale. */
function entryFor(name: string, ...catalogues: Catalogue[]): Entry[] {
  return catalogues.flatMap(({ messages }) => messages.get(name)?.entry ?? []).slice(0, 1);
}

export function tableWithoutGaps(names: string[], parents: Parents, directory: FilePath): Result<Table> {
  const catalogues = [...parents.keys()];
  const table: Table = new Map();
  const lacking = new Map(catalogues.map((catalogue): [Catalogue, Entry[]] => [catalogue, []]));
  for (const name of names) {
    const own = ownVersions(name, parents);
    const versions = catalogues.flatMap((catalogue) => {
      const version = nearestVersion(own, catalogue, parents);
      if (!version) lacking.get(catalogue)?.push(...entryFor(name, catalogue, ...catalogues));
      return version ?? [];
    });
    table.set(name, { versions });
  }
  const problems = [...lacking].flatMap(([catalogue, entries]) =>
    entries.length > 0 ? gapProblem(catalogue, entries, parents, directory) : [],
  );
  return problems.length > 0 ? fail(...problems.slice(0, MAX_ERRORS_SHOWN)) : ok(table);
}

/** A key that the fallback lacks too is mostly one that was removed, and that some translation still has. */
export function tableWithFallback(
  names: string[],
  parents: Parents,
  fallback: Fallback,
  warnings: Problem[],
): Table {
  const catalogues = [...parents.keys()];
  const table: Table = new Map();
  const filled = new Map(catalogues.map((catalogue) => [catalogue, 0]));
  const leftOut: Entry[] = [];
  for (const name of names) {
    const own = ownVersions(name, parents, fallback);
    const near = catalogues.map((catalogue) => nearestVersion(own, catalogue, parents));
    const fallbackVersion =
      (fallback.catalogue && own.get(fallback.catalogue)) ?? sourceVersion(fallback, name, catalogues);
    const filler = firstOf(own, fallback.lineage) ?? fallbackVersion;
    const versions = near.flatMap((version) => version ?? filler ?? []);
    if (versions.length < catalogues.length) {
      leftOut.push(...entryFor(name, ...catalogues));
      continue;
    }
    const hasGaps = own.size < catalogues.length;
    const mayBeLeftOut = hasGaps && !fallbackVersion && fallback.catalogue !== undefined;
    table.set(name, { versions, fallbackVersion: hasGaps ? fallbackVersion : undefined, mayBeLeftOut });
    catalogues.forEach((catalogue, index) => {
      // The source language's own .po file leaves its texts empty, and that is no gap.
      if (!near[index] && catalogue !== fallback.catalogue)
        filled.set(catalogue, (filled.get(catalogue) ?? 0) + 1);
    });
  }
  warnings.push(...fallbackWarnings(fallback, parents, filled, leftOut));
  return table;
}
