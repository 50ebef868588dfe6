// Guesses which modules are worth making lazy. The planner has the last word.
import { dirname } from 'node:path';
import { getOrAdd, type FilePath, type ModuleName } from '../../base';
import { startsUppercase } from '../../source';
import { linksOf, ownFileOf, type Definition } from '../../program';
import type { Subject } from '../subject';
import { sum } from '../weigh';

/** A module is worth a request if it has this many gzipped bytes, and this part of the shell. */
const WORTHWHILE_MODULE = { bytes: 500, part: 0.005 };
/** In gzipped bytes. The shell spends some on each chunk that it must know. */
export const LEAST_GAIN = 150;
/** Small modules are worthwhile too, if those of one folder hold this part of the shell. */
const PART_OF_WORTHWHILE_FOLDER = 0.1;

export interface Candidate {
  module: ModuleName;
  file: FilePath;
}

interface Weighed extends Candidate {
  size: number;
  /** The modules of the code that would come with it. */
  uses: Set<ModuleName | undefined>;
}

/** What some definitions weigh in the first load as it is. */
export type Scale = (definitions: Iterable<Definition>) => number;

/** The modules that the rest uses directly. What only they use goes into their chunks without being named. */
function outermost(subject: Subject, eager: Set<ModuleName>, scale: Scale): Weighed[] {
  const { program, compiled, lazyFiles } = subject;
  const links = linksOf(program);
  const shell = new Set(program.mains.flatMap(({ init }) => links.declarersOf(init)));
  const entries = new Map<ModuleName, { file: FilePath; reached: Set<Definition> }>();
  const sort = (needed: Definition): void => {
    const { origin, role } = needed;
    const file = ownFileOf(compiled.job, origin)?.realPath;
    if (!origin || !file || role.kind === 'port' || startsUppercase(origin.name)) shell.add(needed);
    else if (lazyFiles.has(file)) return;
    else if (eager.has(origin.module)) shell.add(needed);
    else getOrAdd(entries, origin.module, () => ({ file, reached: new Set() })).reached.add(needed);
  };
  // Both loops also visit what they add to their sets.
  for (const definition of shell) links.forEachNeed(definition, sort);
  return [...entries].map(([module, { file, reached }]) => {
    for (const definition of reached)
      links.forEachNeed(definition, (needed) => shell.has(needed) || reached.add(needed));
    return {
      module,
      file,
      size: scale(reached),
      uses: new Set([...reached].map(({ origin }) => origin?.module)),
    };
  });
}

/** Those that half of the pages use, so that most visits would fetch them. A page is one that no other uses. */
function commonHelpers(found: Weighed[]): ModuleName[] {
  const usedByAny = (users: Weighed[]): (ModuleName | undefined)[] =>
    users.flatMap(({ module, uses }) => [...uses].filter((each) => each !== module));
  const used = new Set(usedByAny(found));
  const pages = found.filter(({ module }) => !used.has(module));
  const counts = new Map<ModuleName | undefined, number>();
  for (const module of usedByAny(pages)) counts.set(module, (counts.get(module) ?? 0) + 1);
  return found
    .map(({ module }) => module)
    .filter((each) => (counts.get(each) ?? 0) >= Math.max(pages.length / 2, 2));
}

export function findCandidates(subject: Subject, eager: Set<ModuleName>, scale: Scale): Candidate[] {
  const found = outermost(subject, eager, scale).filter(({ size }) => size >= LEAST_GAIN);
  const helpers = commonHelpers(found);
  if (helpers.length > 0) return findCandidates(subject, new Set([...eager, ...helpers]), scale);

  const shell = scale(subject.program.definitions);
  const worthwhile = Math.max(WORTHWHILE_MODULE.bytes, shell * WORTHWHILE_MODULE.part);
  const smallOnes = new Map<FilePath, number[]>();
  for (const { file, size } of found)
    if (size < worthwhile) getOrAdd(smallOnes, dirname(file), () => []).push(size);
  const enough = shell * PART_OF_WORTHWHILE_FOLDER;
  return found.filter(
    ({ file, size }) => size >= worthwhile || sum(smallOnes.get(dirname(file)) ?? []) >= enough,
  );
}
