import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Disk, remove, writeAtomically, type Exit } from '../../base';
import { toolsHomeOf } from '../../source';
import { detailsFile, packagesDirectory, twinOf, type Job, type Patch } from '../job';
import { fillHome } from './home/fill-home';
import { noteEnd, noteStart, undoUnfinishedRun } from './home/unfinished';
import { writeTwin } from './twin';

/** Prepares the twin and the ELM_HOME, and has `run` start the compiler. It needs the locks of both. */
export async function runPatched(job: Job, patch: Patch, run: () => Promise<Exit>): Promise<Exit> {
  const twin = twinOf(job);
  if (twin) writeTwin(job, twin);
  const stateFile = join(packagesDirectory(job), '../filled-for');
  const state = `${patch.digest} ${patch.project.elmJson.hash}`;
  // Elm looks into ELM_HOME only to make its caches anew, so an edit to the app's own code costs no more than this.
  const isFilled = new Disk().peekText(stateFile) === state && existsSync(detailsFile(job));
  // Tools also need what the user has installed since.
  if (isFilled && job.elmHome !== toolsHomeOf(patch.project)) return run();

  remove(stateFile);
  undoUnfinishedRun(job);
  await fillHome(job, patch);
  writeAtomically(stateFile, state);
  noteStart(job);
  const exit = await run();
  noteEnd(job, exit);
  return exit;
}
