import type { ModuleName } from '../../base';
import { Interfaces } from '../interfaces/interfaces';
import { readMainTypes, type MainTypes } from '../interfaces/main-types';
import { moduleNamesOf, type Job } from '../job';
import type { Inspector } from '../make/make';
import { ResultCache, type Made } from '../make/result-cache';
import { takeSnapshot, type Snapshot } from './snapshot';

/** What hot reload needs to know about a compile. */
export interface HotFacts {
  mainTypes: Record<ModuleName, MainTypes>;
  snapshot: Snapshot;
}

export const HOT_FACTS: Inspector<HotFacts> = {
  name: 'hot reload',
  inspect(job: Job) {
    const mains = moduleNamesOf(job, job.entries);
    return { mainTypes: readMainTypes(new Interfaces(job), mains), snapshot: takeSnapshot(job) };
  },
};

/** The last whole compile of the job by any thread or run, however much the sources have changed since. */
export function lastHotCompile(job: Job): Made<HotFacts> | undefined {
  return new ResultCache<HotFacts>(job, HOT_FACTS.name).readLastSuccess();
}
