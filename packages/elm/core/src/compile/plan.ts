import { fail, ok, placeOf, type Host, type Inputs, type Result, type TextFile } from '../base';
import { hasMain, type Mode, type Options, type Sources } from '../source';
import { entryFileOf, type Job, type MakeMode } from './job';
import { localPackages } from './late';
import { plainJob } from './plain-job';

export interface CompileSettings {
  mode: Mode;
  /** Whether the output will be minified, which makes `--optimize` the default. */
  minifies: boolean;
  /** Whether the debugger is off in development too, unless the options ask for it. */
  isUnattended?: boolean;
  /** Overrides the options and the defaults. */
  makeMode?: MakeMode;
  /** Whether the output may be swapped into running apps. */
  hotReloads: boolean;
}

/** What to compile, and how. */
export interface CompilePlan extends Pick<CompileSettings, 'mode' | 'hotReloads'> {
  options: Options;
  job: Job;
  /** The one entry, if that has no main. */
  library?: TextFile;
}

/** The debugger and `--optimize` exclude each other. Whichever package.json asks for wins over the other's default. */
function chooseMakeMode(
  inputs: Inputs,
  options: Options,
  { mode, minifies, makeMode, isUnattended }: CompileSettings,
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
  const debugsByDefault = mode === 'development' && !isUnattended;
  return ok(allowed && (debug ?? debugsByDefault) ? 'debug' : 'plain');
}

/** Finds the compiler and its packages. */
export async function planCompile(
  host: Host,
  sources: Sources,
  settings: CompileSettings,
): Promise<Result<CompilePlan>> {
  const { options, entries } = sources;
  const mode = chooseMakeMode(host.inputs, options, settings);
  if (!mode.ok) return mode;
  const plain = await plainJob(host, sources, mode.value);
  if (!plain.ok) return plain;
  const patched = options.packages ? localPackages().withLocalPackages(host, options, plain.value) : plain;
  if (!patched.ok) return patched;

  const job = patched.value;
  const entry = entryFileOf(job);
  const library = entry && entries.length === 1 && !hasMain(entry) ? entry : undefined;
  return ok({ options, job, library, mode: settings.mode, hotReloads: settings.hotReloads });
}
