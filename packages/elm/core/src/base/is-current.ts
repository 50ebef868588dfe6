import { findFiles } from './glob';
import type { Host } from './host';
import { ABSENT, ANY_VERSION, versionOf, type Inputs } from './inputs';
import { getOrAdd } from './memo';
import type { FilePath } from './names';

export type Versions = Map<FilePath, string>;

/** How some paths and globs were when they were looked at, as JSON. */
export type Observed = {
  versions: [FilePath, string][];
  globs: { base: FilePath; pattern: string; matches: FilePath[] }[];
};

/** Whether they all still are so. It records nothing in `inputs`. Calls at one moment can share `seen`. */
export function isAsObserved(
  inputs: Inputs,
  { versions, globs }: Observed,
  seen: Versions = new Map(),
): boolean {
  const scratch = inputs.fresh();
  const versionNow = (path: FilePath): string => getOrAdd(seen, path, () => versionOf(inputs.peek(path)));
  const isAsSeen = ([path, version]: [FilePath, string]): boolean =>
    version === ANY_VERSION ? versionNow(path) !== ABSENT : versionNow(path) === version;
  return (
    versions.every(isAsSeen) &&
    globs.every(({ matches, ...glob }) => findFiles(scratch, glob).join() === matches.join())
  );
}

/** Whether every file and folder still is as it was when it was recorded. */
export function isCurrent(inputs: Inputs): boolean {
  return isAsObserved(inputs, { versions: [...inputs.versions], globs: inputs.globs });
}

/** A user's script may change its own inputs each time that it runs. */
const MAX_RUNS_WHILE_INPUTS_CHANGE = 3;

/** Starts the work over if an input changed while it ran. A watcher may not report that, and a cache would miss it. */
export async function untilCurrent<Value>(host: Host, work: (host: Host) => Promise<Value>): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    const inputs = host.inputs.fresh();
    const value = await work({ ...host, inputs });
    if (attempt === MAX_RUNS_WHILE_INPUTS_CHANGE || isCurrent(inputs)) {
      host.inputs.absorb(inputs);
      return value;
    }
  }
}
