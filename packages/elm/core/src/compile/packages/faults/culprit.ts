import { join } from 'node:path';
import { findFiles, type Inputs, type TextFile } from '../../../base';
import { readProject, type Project } from '../../../source';
import { packagesDirectory, type Job, type Patch } from '../../job';
import { plainText, type Report } from '../../reports/report';
import { isComplete, listReleases, needsAmong, releaseIn } from '../home/releases';
import type { LocalPackage } from '../option/local-package';

/** A package that Elm could not read or build, of which it tells only the name. */
export interface Culprit {
  name: string;
  version: string;
  /** The user's own folder of it, if there is one. */
  project: Project;
  files: TextFile[];
  /** Itself if it is local, and else the local packages that it rests on. */
  causes: LocalPackage[];
  /** All that it needs, however indirectly. */
  needs: string[];
  hasBadOutline: boolean;
}

const TITLES = /^PROBLEM (BUILDING DEPENDENCIES|SOLVING PACKAGE CONSTRAINTS)$/;

function readPublished(
  inputs: Inputs,
  job: Job,
  patch: Patch,
  name: string,
  version: string,
): Pick<Culprit, 'project' | 'files'> | undefined {
  const release = [patch.usersHome, job.elmHome]
    .map((elmHome) => releaseIn(packagesDirectory({ ...job, elmHome }), name, version))
    .find(isComplete);
  const elmJson = release && inputs.read(join(release.folder, 'elm.json'));
  const project = elmJson && readProject(inputs, elmJson);
  if (!project?.ok) return undefined;
  const paths = findFiles(inputs, { base: join(project.value.directory, 'src'), pattern: '**/*.{elm,js}' });
  return {
    project: project.value,
    files: [project.value.elmJson, ...paths.flatMap((path) => inputs.read(path) ?? [])],
  };
}

/** Nothing unless a local package has a part in the failure. */
export function findCulprit(
  inputs: Inputs,
  job: Job,
  patch: Patch,
  report: Report | undefined,
): Culprit | undefined {
  if (report?.type !== 'error' || !TITLES.test(report.title)) return undefined;
  const [, name, version] = /([\w-]+\/[\w-]+)\s+(\d+\.\d+\.\d+)/.exec(plainText(report.message)) ?? [];
  if (!name || !version) return undefined;
  const hasBadOutline = report.title.includes('SOLVING');
  const needs = [...needsAmong(listReleases(packagesDirectory(job)))([name])].filter((each) => each !== name);
  const local = patch.packages.find((each) => each.name === name);
  if (local) return { ...local, causes: [local], needs, hasBadOutline };

  const causes = patch.packages.filter((each) => needs.includes(each.name));
  const published = causes.length > 0 && !hasBadOutline && readPublished(inputs, job, patch, name, version);
  return published ? { ...published, name, version, causes, needs, hasBadOutline } : undefined;
}
