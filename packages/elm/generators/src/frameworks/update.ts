// Brings a framework's folders in line with its generator's output. Threads that do so at once write the same, and
// one that wrote for older sources finds its inputs changed and starts over. So this needs no lock.
import { join, posix } from 'node:path';
import {
  all,
  bareRelativePath,
  fail,
  findFiles,
  messageOf,
  ok,
  removeGenerated,
  untilCurrent,
  writeAtomically,
  type FilePath,
  type Host,
  type Inputs,
  type Result,
} from '@elm-parcel/core/base';
import type { Framework } from '@elm-parcel/core/source';
import { planJob, type Texts } from './job';
import { outputOf } from './kept-output';

export interface FrameworkChanges {
  /** The new text of each module that is missing or differs. */
  outdated: Map<FilePath, string>;
  leftovers: FilePath[];
}

/** elm-spa writes a module there for each page, and leaves it behind when the page goes. */
const PARAMS_FOLDER = '.elm-spa/generated/Gen/Params/';

/** Defaults that the user has replaced, and the modules of pages that are gone. Any other file is not ours to remove. */
function findLeftovers(
  inputs: Inputs,
  { project, generatedFolders }: Framework,
  output: Texts,
  given: Texts,
): FilePath[] {
  return generatedFolders.flatMap((folder) => {
    const base = join(project.directory, folder);
    return findFiles(inputs.fresh(), { base, pattern: '**/*.elm' }).filter((file) => {
      const module = bareRelativePath(base, file);
      const path = posix.join(folder, module);
      return !(path in output) && (`src/${module}` in given || path.startsWith(PARAMS_FOLDER));
    });
  });
}

/** Runs the generator if it may have something new to say, and changes no source. */
export async function findFrameworkChanges(
  inputs: Inputs,
  framework: Framework,
): Promise<Result<FrameworkChanges>> {
  const job = planJob(inputs, framework);
  if (!job.ok) return job;
  const output = await outputOf(inputs, framework, job.value);
  if (!output.ok) return output;
  const outdated = new Map<FilePath, string>();
  for (const [relative, text] of Object.entries(output.value)) {
    const path = join(framework.project.directory, relative);
    // Git may have changed the line endings.
    const withoutReturns = (each?: string): string | undefined => each?.replaceAll('\r\n', '\n');
    const existing = inputs.read(path)?.text;
    if (existing !== text && withoutReturns(existing) !== withoutReturns(text)) outdated.set(path, text);
  }
  return ok({ outdated, leftovers: findLeftovers(inputs, framework, output.value, job.value.files) });
}

export function applyFrameworkChanges(
  inputs: Inputs,
  { outdated, leftovers }: FrameworkChanges,
): Result<null> {
  // These go first: where the disk ignores case, a leftover can be the very file of a renamed page.
  const removed = all(leftovers.map((path) => removeGenerated(path, 'generate')));
  if (!removed.ok) return removed;
  for (const [path, text] of outdated) {
    try {
      writeAtomically(path, text);
      inputs.noteOwnWrite(path);
    } catch (error) {
      return fail({ tag: 'generate', message: `${path} cannot be written: ${messageOf(error)}` });
    }
  }
  return ok(null);
}

export function updateFramework(host: Host, framework: Framework): Promise<Result<null>> {
  return untilCurrent(host, async ({ inputs }) => {
    const changes = await findFrameworkChanges(inputs, framework);
    return changes.ok ? applyFrameworkChanges(inputs, changes.value) : changes;
  });
}
