import { resolve } from 'node:path';
import {
  fail,
  ok,
  placeInJson,
  placeOf,
  type FilePath,
  type Host,
  type Inputs,
  type Located,
  type Problem,
  type Result,
} from '../base';
import type { Options, Project } from '../source';
import { askCompiler } from './ask-compiler';
import { installHints, type VersionTest } from './compiler-packages';
import { findCommands, isEndlessShim, isScript } from './compiler-search';
import { explainEndlessShim, explainMissingBinary } from './missing-binary';
import { versionFits } from './version-range';

export interface Compiler {
  path: FilePath;
  version: string;
  /** Changes when the program is replaced, even by one of the same version. */
  identity: string;
  /** Whether it takes settings for its memory from the environment. */
  isTunable: boolean;
}

/** The compiler starts with 128 MB for each core. Only in large projects does that save more time than it costs. */
export const SMALL_NURSERY = { GHCRTS: '-A16m' };

/** By the path, size and time of the file. Only successes are kept, so that one that is mended is tried again. */
class IdentifiedCompilers extends Map<string, Compiler> {}

/** `fits` only chooses what a failure recommends. */
async function identifyCompiler(
  inputs: Inputs,
  path: FilePath,
  fits?: VersionTest,
): Promise<Result<Compiler>> {
  const stats = inputs.statFile(inputs.realPath(path));
  const file = `${path} ${stats?.size} ${stats?.mtimeMs}`;
  const identified = inputs.memory.of(IdentifiedCompilers);
  const known = identified.get(file);
  if (known) return ok(known);
  if (isEndlessShim(inputs, path))
    return fail(explainMissingBinary(inputs, path, fits) ?? explainEndlessShim(path));

  const tuned = await askCompiler(path, '--version', { ...SMALL_NURSERY, ...inputs.environment });
  const isTunable = tuned.code === 0 && tuned.stderr === '';
  const mayRefuseTuning = !isTunable && tuned.code !== null;
  const exit = mayRefuseTuning ? await askCompiler(path, '--version', inputs.environment) : tuned;
  const version = /\d+\.\d+\.\d+/.exec(exit.stdout)?.[0];
  if (exit.code !== 0 || version === undefined) {
    const missingBinary = explainMissingBinary(inputs, path, fits);
    if (missingBinary) return fail(missingBinary);
    return fail({
      tag: 'compiler',
      message: `The Elm compiler at ${path} cannot run: ${exit.code === 0 ? 'it printed no version' : exit.reason}.`,
      details: (exit.stdout + exit.stderr).trim() || undefined,
      hints: ['Install it again, and check that it is executable and made for this system.'],
    });
  }
  const compiler = { path, version, isTunable, identity: `${file} ${version}` };
  // A script is asked again each time, since it can come to start another compiler without changing itself.
  if (!isScript(inputs, path)) identified.set(file, compiler);
  return ok(compiler);
}

async function configuredCompiler(
  inputs: Inputs,
  { value, at }: Located<string>,
  directory: FilePath,
  searchFrom: FilePath[],
): Promise<Result<Compiler>> {
  const isPath = /[\\/]/.test(value);
  const [path] = isPath ? [resolve(directory, value)] : findCommands(inputs, value, searchFrom);
  if (path !== undefined && inputs.isFile(path)) {
    const compiler = await identifyCompiler(inputs, path);
    return compiler.ok
      ? compiler
      : fail(...compiler.problems.map((each) => ({ ...each, places: [placeOf(at)] })));
  }
  return fail({
    tag: 'compiler',
    message: `The compiler ${value} ${isPath ? 'does not exist' : 'is not in node_modules/.bin or on PATH'}.`,
    places: [placeOf(at)],
    hints: ['Install it, or correct the "compiler" option. It takes one path or command, without arguments.'],
  });
}

/** The first `elm` in node_modules or on PATH that runs and `fits`, and those that were passed over. */
export async function searchCompilers(
  inputs: Inputs,
  searchFrom: FilePath[],
  fits: VersionTest,
): Promise<{ found?: Compiler; refused: Compiler[]; broken: Problem[] }> {
  const refused: Compiler[] = [];
  const broken: Problem[] = [];
  for (const path of findCommands(inputs, 'elm', searchFrom)) {
    const compiler = await identifyCompiler(inputs, path, fits);
    if (!compiler.ok) broken.push(...compiler.problems);
    else if (fits(compiler.value.version)) return { found: compiler.value, refused, broken };
    else refused.push(compiler.value);
  }
  return { refused, broken };
}

export async function findCompiler(
  host: Host,
  project: Project,
  options: Options,
): Promise<Result<Compiler>> {
  const { inputs } = host;
  const searchFrom = [options.directory, project.directory, host.root];
  if (options.compiler) return configuredCompiler(inputs, options.compiler, options.directory, searchFrom);

  const fits: VersionTest = (version) => versionFits(version, project.elmVersion);
  const { found, refused, broken } = await searchCompilers(inputs, searchFrom, fits);
  if (found) return ok(found);

  const install = installHints(fits);
  if (broken.length > 0) return fail(...broken);
  if (refused.length === 0) {
    const message = 'No Elm compiler was found, in node_modules or on PATH.';
    return fail({ tag: 'compiler', message, hints: [...install, 'Or name one with the "compiler" option.'] });
  }
  return fail({
    tag: 'compiler',
    message: `elm.json asks for Elm ${project.elmVersion}, but no such compiler was found.`,
    places: [placeInJson(project.elmJson, ['elm-version'])],
    details: refused.map(({ version, path }) => `Found ${version} at ${path}`).join('\n'),
    hints: [...install, 'Or change "elm-version" to the version that you have.'],
  });
}
