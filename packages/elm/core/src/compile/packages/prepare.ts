import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Disk, remove, writeAtomically } from '../../base';
import { toolsHomeOf } from '../../source';
import { detailsFile, packagesDirectory, twinOf, type Job, type Patch } from '../job';
import { fillHome } from './home/fill-home';
import { writeTwin } from './twin';

/** Call it just before the compiler runs, with the locks of the project and of the job's ELM_HOME. */
export async function preparePatch(job: Job, patch: Patch): Promise<void> {
  const twin = twinOf(job);
  if (twin) writeTwin(job, twin);
  const stateFile = join(packagesDirectory(job), '../filled-for');
  const state = `${patch.digest} ${patch.project.elmJson.hash}`;
  // Elm looks into ELM_HOME only to make its caches anew, so an edit to the app's own code costs no more than this.
  const isFilled = new Disk().peekText(stateFile) === state && existsSync(detailsFile(job));
  // Tools also need what the user has installed since.
  if (isFilled && job.elmHome !== toolsHomeOf(patch.project)) return;
  remove(stateFile);
  await fillHome(job, patch);
  writeAtomically(stateFile, state);
}
