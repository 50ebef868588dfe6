import type { Inputs } from '../inputs';
import type { FilePath } from '../names';

/** A script may write something new into one of its own inputs each time. */
const MAX_RUNS_OF_A_SCRIPT = 3;

/** The hash of each file that was written since that time. */
function writtenSince(inputs: Inputs, sinceMs: number): Map<FilePath, string | undefined> {
  const scratch = inputs.fresh();
  const written = [...inputs.files].filter((path) => (inputs.peek(path)?.ctimeMs ?? 0) > sinceMs);
  return new Map(written.map((path) => [path, scratch.read(path)?.hash]));
}

/**
 * We learn which files a user's script has read only when it is done. If one was saved meanwhile, we would record
 * its new version although the script read the old one, so the script runs again. A file that the script writes
 * itself has the same contents after the second run, and causes no third.
 */
export async function untilUndisturbed<Value>(
  outer: Inputs,
  run: (inputs: Inputs) => Promise<Value>,
): Promise<Value> {
  let hashesBefore = new Map<FilePath, string | undefined>();
  for (let runs = 1; ; runs++) {
    const inputs = outer.fresh();
    // A file's time has fractions of a millisecond, and one that was written just before must not count.
    const startMs = Date.now() + 1;
    const value = await run(inputs);
    const hashes = writtenSince(inputs, startMs);
    const isUndisturbed = [...hashes].every(([path, hash]) => hash === hashesBefore.get(path));
    if (isUndisturbed || runs === MAX_RUNS_OF_A_SCRIPT) {
      outer.absorb(inputs);
      return value;
    }
    hashesBefore = hashes;
  }
}
