import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import {
  didYouMeanFile,
  encodingProblem,
  fail,
  isInside,
  isRecord,
  ok,
  parseJson,
  placeOf,
  relativePath,
  sortedUnique,
  type FilePath,
  type Inputs,
  type Result,
  type TextFile,
} from '../base';
import type { Options } from './options';

export interface Project {
  directory: FilePath;
  elmJson: TextFile;
  outline: Record<string, unknown>;
  kind: 'application' | 'package';
  /** The package that its own modules belong to. Elm calls every application `author/project`. */
  packageName: string;
  sourceDirectories: FilePath[];
  /** An exact version in an application, a range in a package. */
  elmVersion: string;
  /** By name: exact versions in an application, ranges in a package. */
  dependencies: Map<string, string>;
}

function stringsByKey(value: unknown): [string, string][] {
  return Object.entries(isRecord(value) ? value : {}).flatMap(([key, each]): [string, string][] =>
    typeof each === 'string' ? [[key, each]] : stringsByKey(each),
  );
}

export function listedSourceDirectories(outline: Project['outline']): string[] {
  const listed = outline.type === 'package' ? ['src'] : outline['source-directories'];
  return Array.isArray(listed) ? listed.map(String) : [];
}

/** Takes what it can from any JSON: the compiler explains a wrong outline better than we could. */
export function readProject(inputs: Inputs, elmJson: TextFile): Result<Project> {
  if (elmJson.encoding !== 'UTF-8') return fail(encodingProblem(elmJson));
  const json = parseJson(elmJson, 'project');
  if (!json.ok) return json;
  const outline = isRecord(json.value) ? json.value : {};
  const directory = inputs.realPath(dirname(elmJson.path));
  const kind = outline.type === 'package' ? 'package' : 'application';
  const sourceDirectories = listedSourceDirectories(outline).map(
    (each) => inputs.spell(directory, resolve(directory, each)).path,
  );
  for (const each of sourceDirectories) if (!inputs.peek(each)) inputs.statFile(each);
  return ok({
    directory,
    elmJson,
    outline,
    kind,
    packageName: kind === 'package' ? String(outline.name) : 'author/project',
    sourceDirectories: sortedUnique(sourceDirectories),
    elmVersion: typeof outline['elm-version'] === 'string' ? outline['elm-version'] : '',
    dependencies: new Map(stringsByKey(outline.dependencies)),
  });
}

function configuredProject(inputs: Inputs, options: Options): Result<Project> | undefined {
  if (!options.elmJson) return undefined;
  const named = resolve(options.directory, options.elmJson.value);
  const written = inputs.peek(named)?.isDirectory() ? join(named, 'elm.json') : named;
  const path = join(inputs.spell(options.directory, dirname(written)).path, basename(written));
  const file = inputs.read(path);
  if (file && basename(path) === 'elm.json') return readProject(inputs, file);
  return fail({
    tag: 'project',
    message: file
      ? 'Elm reads only a file that is named elm.json.'
      : `"elmJson" names ${options.elmJson.value}, which does not exist.`,
    places: [placeOf(options.elmJson.at)],
    hints: file ? [] : didYouMeanFile(inputs, path, options.directory),
  });
}

export function holdsSource(inputs: Inputs, project: Project, path: FilePath): boolean {
  return project.sourceDirectories.some(
    (each) => isInside(each, path) || isInside(inputs.realPath(each), path),
  );
}

/** The project of the Elm files in `directory`: the configured one if it holds them, else the nearest. */
export function findProject(inputs: Inputs, directory: FilePath, options: Options): Result<Project> {
  const configured = configuredProject(inputs, options);
  if (configured && (!configured.ok || holdsSource(inputs, configured.value, directory))) return configured;

  const path = inputs.findUp('elm.json', directory) ?? inputs.findUp('elm.json', options.directory);
  const nearest = path === undefined ? undefined : inputs.read(path);
  if (nearest) return readProject(inputs, nearest);
  return (
    configured ??
    fail({
      tag: 'project',
      message: `There is no elm.json in ${relativePath(options.directory, directory)} or any folder above it.`,
      hints: ['Run "npx elm init" to make one, or name yours with the "elmJson" option in package.json.'],
    })
  );
}

const TOOLS_HOME = join('elm-stuff', 'parcel-elm', 'home');

/** In that home, it holds the path of the one that it was filled from. */
export const ORIGIN_FILE = 'origin.txt';

/** The ELM_HOME in which other tools find the packages of the "packages" option. */
export function toolsHomeOf({ directory }: Project): FilePath {
  return join(directory, TOOLS_HOME);
}

export function elmHomeOf(inputs: Inputs, project: Project): FilePath {
  const configured = inputs.variable('ELM_HOME');
  const named = configured && resolve(project.directory, configured);
  // A shell that was set up for tools can start a build too, even of another project.
  const home = named && (named.endsWith(TOOLS_HOME) ? inputs.peekText(join(named, ORIGIN_FILE)) : named);
  if (home) return home;
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? homedir(), 'elm')
    : join(homedir(), '.elm');
}
