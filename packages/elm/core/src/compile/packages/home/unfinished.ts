// An Elm that is killed leaves half a download, or half a file of artifacts, on which Elm 0.19.3 never ends.
import { join } from 'node:path';
import { Disk, remove, writeAtomically, type Exit, type FilePath } from '../../../base';
import { packagesDirectory, type Job } from '../../job';
import { findReport } from '../../reports/report';
import { ARTIFACTS, listReleases } from './releases';
import { readStamp } from './stamp';

function markOf(job: Job): FilePath {
  return join(packagesDirectory(job), '../unfinished');
}

/** Call it once the home is filled, when every release in it has a stamp. */
export function noteStart(job: Job): void {
  writeAtomically(markOf(job), '');
}

export function noteEnd(job: Job, { code, stderr }: Exit): void {
  if (code === 0 || findReport(stderr)) remove(markOf(job));
}

/** Removes all that Elm wrote in a run that was not seen to end. */
export function undoUnfinishedRun(job: Job): void {
  const disk = new Disk();
  const startMs = disk.peek(markOf(job))?.mtimeMs;
  if (startMs === undefined) return;
  for (const { folder } of listReleases(packagesDirectory(job))) {
    if (!readStamp(folder).origin) remove(folder);
    for (const path of [...ARTIFACTS, 'docs.json'].map((name) => join(folder, name)))
      if ((disk.peek(path)?.mtimeMs ?? 0) > startMs) remove(path);
  }
}
