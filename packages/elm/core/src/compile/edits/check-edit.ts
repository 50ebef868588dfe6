// Has Elm compile what an edit concerns, and print nothing. Printing takes most of a compile's time.
import { join } from 'node:path';
import { ok, type ModuleName, type Result } from '../../base';
import { headerOf, narrowGraph, withAllImporters } from '../../source';
import type { Format } from '../binary/cursor';
import { cacheFormatOf, type Job } from '../job';
import type { Run } from '../make/make';
import { standInDirectory } from '../stand-in';
import { readEffects, readOutset, type Effects } from './effects';
import type { Snapshot } from './snapshot';

const CHECK_MODULE = 'ParcelElmCheck';

export interface Edit {
  /** Those that are new or changed. */
  modules: ModuleName[];
  /** Only a guess, which saves a run of the compiler if it is right. */
  seemsToChangeTypes: boolean;
}

export interface Checked extends Effects {
  format: Format;
  /** What the compiler was given. Its files for those modules are up to date. */
  job: Job;
}

/** Goes through a module of ours, since Elm caches nothing of an entry that is a link to a file elsewhere. */
function checkOfModules(job: Job, modules: ModuleName[]): Job {
  const path = join(standInDirectory(job), `${CHECK_MODULE}.elm`);
  const imports = modules.map((module) => `import ${module}\n`).join('');
  return {
    ...job,
    mode: 'check',
    entries: [path],
    ownFile: { path, contents: `module ${CHECK_MODULE} exposing (..)\n${imports}checked = ()\n` },
    graph: narrowGraph(job.graph, modules),
  };
}

/** Leaves out the mains that reach none of the modules. */
function checkOfMains(job: Job, modules: ModuleName[]): Job {
  const concerned = withAllImporters(job.graph, modules);
  const mains = job.graph.files.filter(
    (file) => job.entries.includes(file.path) && concerned.has(headerOf(file).name),
  );
  const names = mains.map((file) => headerOf(file).name);
  return {
    ...job,
    mode: 'check',
    entries: mains.map(({ path }) => path),
    graph: narrowGraph(job.graph, names),
  };
}

/** Nothing where a compile of everything must decide, as for errors that may not be all there are. */
export async function checkEdit(
  run: Run,
  job: Job,
  before: Snapshot,
  { modules, seemsToChangeTypes }: Edit,
): Promise<Result<Checked> | undefined> {
  const format = cacheFormatOf(job);
  if (!format) return undefined;
  const outset = readOutset(job, before, modules);
  if (!seemsToChangeTypes) {
    const ofModules = checkOfModules(job, modules);
    const effects = (await run(ofModules)).ok && readEffects(job, outset, ofModules.graph.modules);
    if (!effects) return undefined;
    const needsMains = effects.reachesUnchecked || effects.mayChangeTypes;
    if (!needsMains) return ok({ ...effects, format, job: ofModules });
  }
  const ofMains = checkOfMains(job, modules);
  const result = await run(ofMains);
  if (!result.ok) return ofMains.entries.length === job.entries.length ? result : undefined;
  const effects = readEffects(job, outset, ofMains.graph.modules);
  return effects && !effects.reachesUnchecked ? ok({ ...effects, format, job: ofMains }) : undefined;
}
