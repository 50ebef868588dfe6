// Makes an ELM_HOME of ours hold the user's packages, with the local ones in their places.
import { join } from 'node:path';
import { Disk, hash, remove, sortedUnique, writeAtomically, type FilePath } from '../../../base';
import { readCacheBytes } from '../../interfaces/interfaces';
import { cacheFormatOf, packagesDirectory, type Job, type Patch } from '../../job';
import { digestOfPackages } from '../option/local-package';
import { findDownloads, findUsersReleases } from './donors';
import { putCopy, putLocal } from './put-release';
import { readRegistry, writeRegistry } from './registry';
import { ARTIFACTS, isComplete, listReleases, needsAmong, releaseIn, type Release } from './releases';
import { readStamp, writeStamp } from './stamp';

async function putReleases(job: Job, patch: Patch): Promise<void> {
  const packages = packagesDirectory(job);
  const here = ({ name, version }: Omit<Release, 'folder'>): Release => releaseIn(packages, name, version);
  const local = new Set(patch.packages.map((each) => here(each).folder));
  for (const { folder } of listReleases(packages))
    if (readStamp(folder).origin === 'folder' && !local.has(folder)) remove(folder);
  for (const each of patch.packages) await putLocal(here(each), each);
  for (const each of findUsersReleases(job, patch))
    if (!local.has(here(each).folder)) await putCopy(here(each), each, 'copy');
  for (const each of findDownloads(job, patch))
    if (!isComplete(here(each))) await putCopy(here(each), each, 'download');
}

/** Elm builds a package again only for other version numbers of what it needs. */
function dropOutdatedArtifacts(releases: Release[], patch: Patch): void {
  const needsOf = needsAmong(releases);
  for (const { name, folder } of releases) {
    const needs = needsOf([name]);
    const below = patch.packages.filter((each) => each.name !== name && needs.has(each.name));
    const builtOn = below.length > 0 ? digestOfPackages(below) : '';
    const { origin = 'download', digest = '', builtOn: before } = readStamp(folder);
    if (before === builtOn) continue;
    for (const file of ARTIFACTS) remove(join(folder, file));
    writeStamp(folder, { origin, digest, builtOn });
  }
}

/** Elm adds the news to the file. So it is written only when what it starts from has changed. */
function putRegistry(job: Job, patch: Patch, releases: Release[]): void {
  const format = cacheFormatOf(job) ?? '0.19.1';
  const fileIn = (elmHome: FilePath): FilePath =>
    join(packagesDirectory({ ...job, elmHome }), 'registry.dat');
  const users = readCacheBytes(fileIn(patch.usersHome));
  const registry = (users && readRegistry(users, format)) ?? { count: 0, versions: new Map() };
  for (const { name, version } of releases)
    registry.versions.set(name, sortedUnique([...(registry.versions.get(name) ?? []), version]));
  const bytes = writeRegistry(registry, format);

  const [path, digestFile] = [fileIn(job.elmHome), join(packagesDirectory(job), '../registry-digest')];
  const present = readCacheBytes(path);
  if (present && readRegistry(present, format) && new Disk().peekText(digestFile) === hash(bytes)) return;
  writeAtomically(path, bytes);
  writeAtomically(digestFile, hash(bytes));
}

/** Needs the lock in that home. A run that was killed halfway is finished by the next. */
export async function fillHome(job: Job, patch: Patch): Promise<void> {
  await putReleases(job, patch);
  const releases = listReleases(packagesDirectory(job)).filter(isComplete);
  dropOutdatedArtifacts(releases, patch);
  putRegistry(job, patch, releases);
}
