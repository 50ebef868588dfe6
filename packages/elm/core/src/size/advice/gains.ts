// Reads from the planner's answer what each candidate gains.
import { getOrAdd, type ModuleName, type Problem } from '../../base';
import type { Definition } from '../../program';
import { keyOf, type Owners } from '../owners';
import type { Gain, SizedFile } from '../report';
import type { Subject, Variant } from '../subject';
import { sum } from '../weigh';
import { LEAST_GAIN, type Candidate, type Scale } from './candidates';

export function scaleOf({ shares }: SizedFile, owners: Owners): Scale {
  const sizes = new Map(shares.map((share) => [keyOf(share), share.gzipped]));
  const keys = new Map<Definition, string>();
  const keyOfDefinition = (each: Definition): string => getOrAdd(keys, each, () => keyOf(owners.of(each)));
  return (definitions) =>
    sum([...new Set([...definitions].map(keyOfDefinition))].map((key) => sizes.get(key) ?? 0));
}

function lengthsByValue(definitions: Definition[], owners: Owners): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const definition of definitions) {
    const key = keyOf(owners.of(definition));
    lengths.set(key, (lengths.get(key) ?? 0) + definition.code.length);
  }
  return lengths;
}

function isAbout({ tag, message, places = [] }: Problem, module: ModuleName, subject: Subject): boolean {
  const file = subject.compiled.job.graph.modules.get(module);
  // Also in a qualified value, such as `Page.Home.view`.
  const named = message.match(/\p{Lu}[\p{L}\d_]*(?:\.\p{Lu}[\p{L}\d_]*)*/gu) ?? ([] as string[]);
  return tag === 'lazy' && (named.includes(module) || places.some((place) => place.file === file?.path));
}

export interface Trial {
  variant: Variant;
  /** The chunks that a visit to the front page fetches. */
  fetched: Set<number>;
}

/** Leaves out each candidate that gains next to nothing, that is warned of, or that the front page would fetch. */
export function confirmGains(
  candidates: Candidate[],
  { variant, fetched }: Trial,
  { subject, owners, scale }: { subject: Subject; owners: Owners; scale: Scale },
): (Candidate & Gain)[] {
  const { program, lazy, warnings } = variant;
  if (!lazy) return [];
  const inShell = lengthsByValue(program.definitions, owners);
  // A value can have code on both sides, and counts where it has more.
  const moved = lazy.chunks.map(({ definitions }) => {
    const inChunk = lengthsByValue(definitions, owners);
    const isMoved = (key: string): boolean => (inChunk.get(key) ?? 0) > (inShell.get(key) ?? 0);
    return definitions.filter((each) => isMoved(keyOf(owners.of(each))));
  });
  const sizes = moved.map((definitions, index) => (fetched.has(index) ? 0 : scale(definitions)));
  const fetchedModules = new Set(
    [...fetched].flatMap((index) => moved[index] ?? []).map(({ origin }) => origin?.module),
  );
  const users = new Map<number, number>();
  for (const index of [...lazy.modules.values()].flat()) users.set(index, (users.get(index) ?? 0) + 1);

  return candidates.flatMap(({ module, file }) => {
    const indexes = lazy.modules.get(module) ?? [];
    const all = sum(indexes.map((index) => sizes[index] ?? 0));
    const own = sum(indexes.map((index) => (users.get(index) === 1 ? (sizes[index] ?? 0) : 0)));
    const isInVain =
      all < LEAST_GAIN ||
      fetchedModules.has(module) ||
      warnings.some((each) => isAbout(each, module, subject));
    return isInVain ? [] : [{ module, file, own, shared: all - own }];
  });
}
