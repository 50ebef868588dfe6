// Where the published packages come from, so that Elm downloads only what is nowhere on the disk.
import { join } from 'node:path';
import { Disk, type FilePath } from '../../../base';
import { toolsHomeOf } from '../../../source';
import { artifactsFile, packagesDirectory, patchesDirectory, type Job, type Patch } from '../../job';
import { listedPackages } from '../option/listed-packages';
import { isComplete, listReleases, needsAmong, type Release } from './releases';
import { readStamp } from './stamp';

function wantedFrom(job: Job, { project, packages }: Patch, elmHome: FilePath): Release[] {
  const releases = listReleases(packagesDirectory({ ...job, elmHome })).filter(isComplete);
  // Tools have packages of their own.
  if (job.elmHome === toolsHomeOf(project)) return releases;
  const listed = listedPackages(project);
  if (project.kind === 'application')
    return releases.filter(({ name, version }) => listed.get(name)?.version === version);
  const ofLocal = packages.flatMap((each) => [...each.project.dependencies.keys()]);
  // A library's main needs elm/json.
  const needs = needsAmong(releases)([...listed.keys(), ...ofLocal, 'elm/json']);
  return releases.filter(({ name }) => needs.has(name));
}

export function findUsersReleases(job: Job, patch: Patch): Release[] {
  return wantedFrom(job, patch, patch.usersHome);
}

/** What Elm has downloaded into the project's other homes. It builds a package only once that is whole. */
export function findDownloads(job: Job, patch: Patch): Release[] {
  const disk = new Disk();
  const patches = patchesDirectory(patch.project);
  const homes = [
    toolsHomeOf(patch.project),
    ...disk.list(patches).map((name) => join(patches, name, 'home')),
  ];
  const isDownload = ({ folder }: Release): boolean => {
    const { origin } = readStamp(folder);
    return origin ? origin === 'download' : !!disk.peek(artifactsFile(job, folder));
  };
  return homes
    .filter((home) => home !== job.elmHome)
    .flatMap((home) => wantedFrom(job, patch, home))
    .filter(isDownload);
}
