import { basename, dirname } from 'node:path';
import { applyPlan, planModules } from '../generate/generate';
import type { Copy } from '../generate/generator';
import type { Host } from '../base/host';
import type { Job, MakeMode } from './job';
import type { FilePath } from '../base/names';
import type { Mode, Options } from '../source/options';
import { placeOf } from '../base/schema';
import { all, fail, ok, type Result } from '../base/problem';
import { findCompiler } from './compiler';
import { scanImports } from '../source/import-graph';
import { elmHomeOf, findProject } from '../source/project';

/**
 * The debugger and `--optimize` exclude each other. Whichever package.json asks for wins over the other's default.
 * `minifies` is whether the output will be minified.
 */
export function chooseMakeMode(
  { inputs }: Host,
  options: Options,
  mode: Mode,
  minifies: boolean,
): Result<MakeMode> {
  const allowed = !inputs.variable('PARCEL_ELM_NO_DEBUG');
  const [debug, optimize] = [options.debug?.value[mode], options.optimize?.value[mode]];
  if (debug && optimize && options.debug && options.optimize) {
    return fail({
      tag: 'options',
      message: `"debug" and "optimize" are both on in ${mode}, but Elm can do only one of them.`,
      places: [placeOf(options.debug.at), placeOf(options.optimize.at)],
      hints: ['Set them for each mode, as in "debug": { "development": true }.'],
    });
  }
  if (debug && allowed) return ok('debug');
  if (optimize ?? minifies) return ok('optimize');
  return ok(allowed && (debug ?? mode === 'development') ? 'debug' : 'plain');
}

export interface Prepared {
  job: Job;
  /** Files that generators want in the output folder. */
  copies: Copy[];
}

/** Everything up to the compile: finds the project and its compiler, generates modules, and scans imports. */
export async function prepare(
  host: Host,
  options: Options,
  entries: FilePath[],
  mode: MakeMode,
): Promise<Result<Prepared>> {
  const { inputs } = host;
  const project = findProject(inputs, dirname(entries[0] ?? options.directory), options);
  if (!project.ok) return project;
  const plan = await planModules(host, options, project.value);
  if (!plan.ok) return plan;
  const generated = applyPlan(inputs, plan.value);
  if (!generated.ok) return generated;
  const files = all(
    entries.map((path) => {
      const file = inputs.read(path);
      return file
        ? ok(file)
        : fail({ tag: 'member', message: `${basename(path)} cannot be read.`, places: [{ file: path }] });
    }),
  );
  if (!files.ok) return files;
  const graph = scanImports(inputs, project.value, files.value);
  const compiler = await findCompiler(host, project.value, options);
  if (!compiler.ok) return compiler;
  const elmHome = elmHomeOf(inputs, project.value);
  return ok({
    job: { project: project.value, compiler: compiler.value, elmHome, entries, graph, mode },
    copies: plan.value.copies,
  });
}
