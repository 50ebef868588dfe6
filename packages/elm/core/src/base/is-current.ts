import { findFiles } from './glob';
import type { Host } from './host';
import { ANY_VERSION, versionOf, type Inputs } from './inputs';
import { getOrAdd } from './memo';
import type { FilePath } from './names';

export type Versions = Map<FilePath, string>;

/** Whether every file and folder still is as it was when it was looked at. Calls at one moment can share `seen`. */
export function isCurrent(inputs: Inputs, seen: Versions = new Map()): boolean {
  const scratch = inputs.fresh();
  const versionNow = (path: FilePath): string => getOrAdd(seen, path, () => versionOf(inputs.peek(path)));
  const isAsSeen = ([path, version]: [FilePath, string]): boolean =>
    version === ANY_VERSION ? versionNow(path) !== 'absent' : versionNow(path) === version;
  return (
    [...inputs.versions].every(isAsSeen) &&
    inputs.globs.every(({ matches, ...glob }) => findFiles(scratch, glob).join() === matches.join())
  );
}

/** A user's script may change its own inputs each time that it runs. */
const MAX_ATTEMPTS = 3;

/** Starts the work over if an input changed while it ran. A watcher may not report that, and a cache would miss it. */
export async function untilCurrent<Value>(host: Host, work: (host: Host) => Promise<Value>): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    const inputs = host.inputs.fresh();
    const value = await work({ ...host, inputs });
    if (attempt === MAX_ATTEMPTS || isCurrent(inputs)) {
      host.inputs.absorb(inputs);
      return value;
    }
  }
}
