// A package that the "packages" option takes from a folder.
import { join } from 'node:path';
import {
  encodingProblem,
  fail,
  findFiles,
  hash,
  ok,
  placeInJson,
  placeOf,
  type Failure,
  type FilePath,
  type Inputs,
  type Located,
  type Result,
  type TextFile,
} from '../../../base';
import { readProject, type Project } from '../../../source';
import { findFolder, refuse } from './find-folder';

export interface NamedFolder {
  name: string;
  version: string;
  /** The option's value. */
  written: Located<string>;
  project: Project;
}

export interface LocalPackage extends NamedFolder {
  /** Its elm.json, and all in src that Elm could read. */
  files: TextFile[];
}

const WHAT_TO_NAME = `Name the folder that holds the package's elm.json and its src.`;

/** `directory` is what a path is relative to. */
export function readNamedFolder(
  inputs: Inputs,
  directory: FilePath,
  name: string,
  written: Located<string>,
): Result<NamedFolder> {
  if (!/^[a-z\d-]+\/[a-z\d-]+$/i.test(name)) {
    const message = `${JSON.stringify(name)} is not the name of an Elm package.`;
    const hints = ['Write it as "author/project", with letters, digits and dashes.'];
    return fail({ tag: 'options', message, places: [placeOf(written.at, 'key')], hints });
  }
  const folder = findFolder(inputs, directory, written);
  if (!folder.ok) return folder;
  const notPackage = `${written.value} is not an Elm package`;
  const elmJson = inputs.read(join(folder.value, 'elm.json'));
  if (!elmJson) return refuse(written, `${notPackage}: it has no elm.json.`, [WHAT_TO_NAME]);
  const read = readProject(inputs, elmJson);
  if (!read.ok) return read;
  const project = read.value;
  const refuseKey = (key: string, message: string, hint: string, part?: 'key'): Failure =>
    fail({
      tag: 'options',
      message,
      places: [placeOf(written.at, part), placeInJson(elmJson, [key])],
      hints: [hint],
    });
  const { name: ownName, version } = project.outline;
  if (project.kind !== 'package') {
    const hint = 'For the modules of an application, add their folder to "source-directories".';
    return refuseKey('type', `${notPackage}: its "type" is not "package".`, hint);
  }
  if (typeof ownName !== 'string')
    return refuseKey('name', `${notPackage}: it has no "name".`, `Add "name": ${JSON.stringify(name)}.`);
  if (ownName !== name) {
    const hint = `Did you mean ${JSON.stringify(ownName)}? A fork keeps the name of the package that it replaces.`;
    return refuseKey('name', `${written.value} holds ${ownName}, not ${name}.`, hint, 'key');
  }
  if (typeof version !== 'string' || !/^(0|[1-9]\d{0,3})(\.(0|[1-9]\d{0,3})){2}$/.test(version))
    return refuseKey('version', `${written.value} has no version that Elm can read.`, 'Write it as "1.0.0".');
  return ok({ name, version, written, project });
}

export function withFiles(inputs: Inputs, folder: NamedFolder): Result<LocalPackage> {
  const { project, written } = folder;
  const paths = findFiles(inputs, { base: join(project.directory, 'src'), pattern: '**/*.{elm,js}' });
  const sources = paths.flatMap((path) => inputs.read(path) ?? []);
  if (sources.length === 0)
    return refuse(written, `${written.value} is not an Elm package: it has no modules in src.`, [
      WHAT_TO_NAME,
    ]);
  const misencoded = sources.filter(({ encoding }) => encoding !== 'UTF-8');
  if (misencoded.length > 0) return fail(...misencoded.map((file) => encodingProblem(file)));
  return ok({ ...folder, files: [project.elmJson, ...sources] });
}

/** Changes with all that Elm reads of them, and with where their errors are to be shown. */
export function digestOfPackages(packages: LocalPackage[]): string {
  const files = packages.flatMap((each) => each.files.map((file) => [file.path, file.hash]));
  return hash(JSON.stringify(files));
}
