// The last output of a framework's generator, for other threads and later runs.
import { join } from 'node:path';
import {
  isRecord,
  ok,
  writeAtomically,
  type FilePath,
  type Inputs,
  type Result,
} from '@elm-parcel/core/base';
import type { Framework } from '@elm-parcel/core/source';
import type { Job, Texts } from './job';
import { runJob } from './run-job';

/** By the file that keeps them. Builds that overlap wait for one run. */
class LastOutputs extends Map<FilePath, { key: string; output: Promise<Result<Texts>> }> {}

function readKept(inputs: Inputs, path: FilePath, key: string): Texts | undefined {
  try {
    const kept: unknown = JSON.parse(inputs.peekText(path) ?? '');
    return isRecord(kept) && kept.key === key && isRecord(kept.modules) ? (kept.modules as Texts) : undefined;
  } catch {
    return undefined;
  }
}

async function readOrRun(
  inputs: Inputs,
  framework: Framework,
  job: Job,
  path: FilePath,
): Promise<Result<Texts>> {
  const kept = readKept(inputs, path, job.key);
  if (kept) return ok(kept);
  const output = await runJob(framework, job, inputs.environment);
  try {
    if (output.ok) writeAtomically(path, JSON.stringify({ key: job.key, modules: output.value }));
  } catch {
    // The compile reports an elm-stuff that cannot be written.
  }
  return output;
}

export async function outputOf(inputs: Inputs, framework: Framework, job: Job): Promise<Result<Texts>> {
  const path = join(framework.project.directory, 'elm-stuff', 'parcel-elm', `${framework.name}.json`);
  const lastOutputs = inputs.memory.of(LastOutputs);
  let last = lastOutputs.get(path);
  if (last?.key !== job.key) {
    last = { key: job.key, output: readOrRun(inputs, framework, job, path) };
    lastOutputs.set(path, last);
  }
  const output = await last.output;
  // The cause of a failure may be outside the job, such as a dependency of the package that is not installed.
  if (!output.ok && lastOutputs.get(path) === last) lastOutputs.delete(path);
  return output;
}
