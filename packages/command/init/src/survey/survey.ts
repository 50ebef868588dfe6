import { dirname, join } from 'node:path';
import { fail, isInside, ok, type FilePath, type Result, type TextFile } from '@elm-parcel/core/base';
import { readProject, type Project } from '@elm-parcel/core/source';
import type { Draft } from '../files/draft';
import { JsonFile } from '../files/json-file';
import { findElmProjects, mainsOf, readModules, type Main } from './elm-projects';
import { findUsedFramework, type UsedFramework } from './framework';
import { readIgnoreRules, type IgnoreRules } from './ignored';
import { findManager, type Manager } from './manager';
import { listOwnFiles, PAGE, readSources, SCRIPT } from './own-files';
import { findRunningPackage, type RunningPackage } from './own-source';

/** What is in the folder. */
export interface Survey {
  draft: Draft;
  manifest: JsonFile;
  manager: Manager;
  isIgnored: IgnoreRules;
  ownFiles: FilePath[];
  scripts: TextFile[];
  pages: TextFile[];
  /** None, if there is no elm.json yet. */
  projects: Project[];
  elmFiles: TextFile[];
  /** With a framework's, even if that is not generated yet. */
  mains: Main[];
  framework?: UsedFramework;
  /** The package that this command came in. */
  running?: RunningPackage;
}

/** Someone who runs the command in `src` does not want a second project there. */
function checkNotInSources({ inputs, root }: Draft): Result<undefined> {
  if (['package.json', 'elm.json'].some((name) => inputs.isFile(join(root, name)))) return ok(undefined);
  const path = inputs.findUp('elm.json', root);
  const file = path === undefined ? undefined : inputs.read(path);
  const project = file && readProject(inputs, file);
  if (!project?.ok || !project.value.sourceDirectories.some((each) => isInside(each, root)))
    return ok(undefined);
  return fail({
    tag: 'init',
    message: 'This folder holds the sources of an Elm project above it.',
    places: [{ file: project.value.elmJson.path }],
    hints: [`Run the command in ${dirname(project.value.elmJson.path)}.`],
  });
}

export function takeSurvey(draft: Draft, commandFolder: FilePath): Result<Survey> {
  const { inputs, root } = draft;
  const placed = checkNotInSources(draft);
  if (!placed.ok) return placed;
  const manifest = JsonFile.open(draft, join(root, 'package.json'));
  if (!manifest.ok) return manifest;
  const isIgnored = readIgnoreRules(inputs, root);
  const ownFiles = listOwnFiles(inputs, root, isIgnored);
  const projects = findElmProjects(manifest.value, ownFiles);
  if (!projects.ok) return projects;

  const sourceDirectories = projects.value.map((project) => project.sourceDirectories);
  // That is the folder which `elm init` names.
  if (sourceDirectories.length === 0) sourceDirectories.push([join(root, 'src')]);
  const modules = sourceDirectories.map((each) => readModules(draft, each));
  const mains = modules.flatMap(mainsOf);
  const framework = findUsedFramework(projects.value, mains);
  if (framework && !mains.includes(framework.main)) mains.unshift(framework.main);
  return ok({
    draft,
    manifest: manifest.value,
    manager: findManager(draft),
    isIgnored,
    ownFiles,
    scripts: readSources(inputs, ownFiles, SCRIPT),
    pages: readSources(inputs, ownFiles, PAGE),
    projects: projects.value,
    elmFiles: modules.flatMap((each) => [...each.values()]),
    mains,
    framework,
    running: findRunningPackage(draft, commandFolder),
  });
}
