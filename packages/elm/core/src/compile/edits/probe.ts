// Most of a compile's time goes to printing the whole app. A probe is a main that names only what is needed.
import { join } from 'node:path';
import type { Host, ModuleName } from '../../base';
import { narrowGraph } from '../../source';
import { Interfaces } from '../interfaces/interfaces';
import type { Job } from '../job';
import { make, type Inspector } from '../make/make';
import { standInDirectory, standInSource } from '../stand-in';
import { takeSnapshot, updateSnapshot, type Snapshot } from './snapshot';

const PROBE_MODULE = 'ParcelElmProbe';

const SNAPSHOT: Inspector<Snapshot> = {
  name: 'snapshot',
  inspect: (job) => takeSnapshot(new Interfaces(job)),
};

export interface Probed {
  compilerOutput: string;
  /** Of the whole job, as it is now. */
  snapshot: Snapshot;
}

function probeJob(job: Job, wanted: Map<ModuleName, string[]>): Job {
  const modules = [...wanted];
  const imports = modules.map(([module], index) => `import ${module} as ParcelElm${index}`);
  const kept = modules.flatMap(([, names], index) => names.map((name) => `ParcelElm${index}.${name}`));
  return {
    ...job,
    // The debugger changes no definition, and takes time.
    mode: 'plain',
    entries: [join(standInDirectory(job), `${PROBE_MODULE}.elm`)],
    probeSource: standInSource(PROBE_MODULE, imports, kept),
    graph: narrowGraph(job.graph, [...wanted.keys()]),
  };
}

/**
 * Compiles the edited modules, and prints the `wanted` values of each. Gives nothing unless that shows the rest
 * of the job to be unaffected. Errors are left to a compile of everything, which reports those of all modules.
 */
export async function makeProbe(
  host: Host,
  job: Job,
  before: Snapshot,
  wanted: Map<ModuleName, string[]>,
): Promise<Probed | undefined> {
  const made = await make(host, probeJob(job, wanted), SNAPSHOT);
  if (!made.ok || !made.value.matchesSources) return undefined;
  const snapshot = updateSnapshot(before, job, made.value.facts);
  return snapshot && { compilerOutput: made.value.code, snapshot };
}
