import { fail, ok, placeOf, type Host, type Inputs, type Result } from '../base';
import { elmHomeOf, type Mode, type Options, type Sources } from '../source';
import { findCompiler } from './compiler';
import type { Job, MakeMode } from './job';

export interface ModeSettings {
  mode: Mode;
  /** Whether the output will be minified, which makes `--optimize` the default. */
  minifies: boolean;
  /** Overrides the options and the defaults. */
  makeMode?: MakeMode;
}

/** The debugger and `--optimize` exclude each other. Whichever package.json asks for wins over the other's default. */
export function chooseMakeMode(
  inputs: Inputs,
  options: Options,
  { mode, minifies, makeMode }: ModeSettings,
): Result<MakeMode> {
  if (makeMode) return ok(makeMode);
  const allowed = !inputs.variable('PARCEL_ELM_NO_DEBUG');
  const debug = options.debug?.value[mode];
  const optimize = options.optimize?.value[mode];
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

/** Finds the compiler and its packages. */
export async function planJob(host: Host, sources: Sources, mode: MakeMode): Promise<Result<Job>> {
  const { options, project, entries, graph } = sources;
  const compiler = await findCompiler(host, project, options);
  if (!compiler.ok) return compiler;
  return ok({
    project,
    compiler: compiler.value,
    elmHome: elmHomeOf(host.inputs, project),
    entries,
    graph,
    mode,
  });
}
