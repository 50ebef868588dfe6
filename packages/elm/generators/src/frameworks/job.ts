// All that one run of a framework's generator depends on.
import { dirname, join } from 'node:path';
import {
  bareRelativePath,
  fail,
  findFiles,
  hash,
  isRecord,
  memoByIdentity,
  ok,
  parseJson,
  type FilePath,
  type Inputs,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';
import type { Framework, FrameworkName } from '@elm-parcel/core/source';
import { outlineForElmLand, outlineForElmSpa } from './outline';

/** Texts by their paths, which are relative to elm.json. */
export type Texts = Record<string, string>;

export interface Job {
  /** The package's own command. */
  script: FilePath;
  subcommand: string;
  files: Texts;
  /** The same for jobs with the same output. */
  key: string;
}

interface Tool {
  subcommand: string;
  /** In `src`: the folders that it lists, and the modules that it has defaults for. */
  folders: string[];
  modules: string[];
  /** The releases whose use of a module we know. Others get each one whole. */
  knownVersions: RegExp;
  outlineOf(file: TextFile): string;
}

const TOOLS: Record<FrameworkName, Tool> = {
  'elm-land': {
    subcommand: 'generate',
    folders: ['Pages', 'Layouts'],
    modules: ['Auth', 'Effect', 'Shared', 'Shared/Model', 'Shared/Msg', 'View'],
    knownVersions: /^0\.(19|20)\./,
    outlineOf: memoByIdentity(outlineForElmLand),
  },
  'elm-spa': {
    subcommand: 'gen',
    folders: ['Pages'],
    modules: ['Auth', 'Effect', 'Main', 'Shared', 'View'],
    knownVersions: /^6\.0\./,
    outlineOf: memoByIdentity(outlineForElmSpa),
  },
};

function findPackage(
  inputs: Inputs,
  { name, project, place }: Framework,
): Result<{ script: FilePath; version: string; digests: unknown[] }> {
  const path = inputs.findUp(join('node_modules', name, 'package.json'), project.directory);
  const file = path === undefined ? undefined : inputs.read(path);
  const json = file && parseJson(file, 'generate');
  const { bin, version } = json?.ok && isRecord(json.value) ? json.value : { bin: undefined, version: '' };
  const command = isRecord(bin) ? bin[name] : bin;
  if (!file || typeof command !== 'string') {
    return fail({
      tag: 'generate',
      message: `The npm package ${name} is not installed in this project.`,
      places: [place()],
      hints: [`Run "npm install --save-dev ${name}".`],
    });
  }
  const base = dirname(file.realPath);
  // A patched package keeps its version.
  const digests = findFiles(inputs, { base, pattern: '**' }).map((each) => inputs.read(each)?.hash);
  return ok({ script: join(base, command), version: String(version), digests });
}

/** Of elm-land.json, only the router's settings steer the generator. */
function readSettings(inputs: Inputs, { name, project, place }: Framework): Result<Texts> {
  if (name !== 'elm-land') return ok({});
  const file = inputs.read(join(project.directory, 'elm-land.json'));
  if (!file)
    return fail({
      tag: 'generate',
      message: 'There is no elm-land.json beside elm.json.',
      places: [place()],
    });
  const json = parseJson(file, 'generate');
  if (!json.ok) return json;
  const app = isRecord(json.value) && isRecord(json.value.app) ? json.value.app : {};
  return ok({ 'elm-land.json': JSON.stringify({ app: { router: app.router } }) });
}

export function planJob(inputs: Inputs, framework: Framework): Result<Job> {
  const installed = findPackage(inputs, framework);
  if (!installed.ok) return installed;
  const settings = readSettings(inputs, framework);
  if (!settings.ok) return settings;

  const { script, version, digests } = installed.value;
  const { subcommand, folders, modules, knownVersions, outlineOf } = TOOLS[framework.name];
  const { directory } = framework.project;
  const paths = [
    ...folders.flatMap((each) =>
      findFiles(inputs, { base: join(directory, 'src', each), pattern: '**/*.elm' }),
    ),
    ...modules.map((each) => join(directory, 'src', `${each}.elm`)),
  ];
  const files = { ...settings.value };
  for (const file of paths.flatMap((path) => inputs.read(path) ?? []))
    files[bareRelativePath(directory, file.path)] = knownVersions.test(version) ? outlineOf(file) : file.text;
  // Empty lines only keep the line numbers of its errors right.
  const contents = Object.entries(files).map(([path, text]) => [path, text.replace(/\n+/g, '\n')]);
  return ok({ script, subcommand, files, key: hash(JSON.stringify([digests, contents])) });
}
