import { findFiles } from './glob';
import { versionOf, type Inputs } from './inputs';

/** Whether every file and folder still is as it was when it was last looked at. */
export function isCurrent(inputs: Inputs): boolean {
  const scratch = inputs.fresh();
  return (
    [...inputs.versions].every(([path, version]) => versionOf(inputs.peek(path)) === version) &&
    inputs.globs.every(({ matches, ...glob }) => findFiles(scratch, glob).join() === matches.join())
  );
}
