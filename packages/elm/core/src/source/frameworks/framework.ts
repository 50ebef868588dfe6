import { join } from 'node:path';
import {
  fail,
  ok,
  placeInJson,
  placeOf,
  type FilePath,
  type Inputs,
  type Lookup,
  type Place,
  type Result,
} from '../../base';
import { findOptions, type Options } from '../options';
import { findProject, type Project } from '../project';
import { FRAMEWORKS, type FrameworkLayout, type FrameworkName } from './layouts';

/** The framework that the "framework" option names, with the Elm project that it generates for. */
export interface Framework extends FrameworkLayout {
  name: FrameworkName;
  project: Project;
  /** Of the option. */
  place(): Place;
}

/** The framework's folders that elm.json does not list. */
export function findUnlistedFolders(
  name: FrameworkName,
  { directory, sourceDirectories }: Project,
): string[] {
  return FRAMEWORKS[name].generatedFolders.filter(
    (each) => !sourceDirectories.includes(join(directory, each)),
  );
}

export function findFramework(inputs: Inputs, options: Options): Result<Framework | undefined> {
  if (!options.framework) return ok(undefined);
  const { value: name, at } = options.framework;
  const project = findProject(inputs, options.directory, options);
  if (!project.ok) return project;
  const [unlisted] = findUnlistedFolders(name, project.value);
  if (unlisted === undefined)
    return ok({ ...FRAMEWORKS[name], name, project: project.value, place: () => placeOf(at) });
  return fail({
    tag: 'generate',
    message: `Elm cannot find the modules that ${name} generates, because "${unlisted}" is not one of its source directories.`,
    places: [placeInJson(project.value.elmJson, ['source-directories'])],
    hints: [`Add "${unlisted}" to "source-directories" in elm.json, or remove the "framework" option.`],
  });
}

/** The framework of the options that count in a folder. Wrong options are reported by whatever builds with them. */
export function findFrameworkIn(lookup: Lookup, directory: FilePath): Result<Framework | undefined> {
  const options = findOptions(lookup, directory);
  return options.ok ? findFramework(lookup.inputs, options.value) : ok(undefined);
}

/** Whether the files that an import may name are in place. They are not in a clean checkout. */
export function hasGeneratedFiles(
  inputs: Inputs,
  { project, generatedFolders, routesModule }: Framework,
): boolean {
  const exists = (path: string): boolean => !!inputs.peek(join(project.directory, path));
  return exists(routesModule) && exists('src/Main.elm') !== exists(`${generatedFolders[0]}/Main.elm`);
}
