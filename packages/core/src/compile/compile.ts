import { ok, type Host, type ModuleName, type Result, type TextFile } from '../base';
import { hasMain, type Options, type Sources } from '../source';
import { TYPE_DIGESTS, type TypeDigests } from './interfaces/type-digests';
import { entryFileOf, moduleNamesOf, type Job } from './job';
import { readLibraryApi, type LibraryApi } from './library/api';
import { glueJob } from './library/glue';
import { make, NO_FACTS } from './make/make';
import { chooseMakeMode, planJob, type ModeSettings } from './plan-job';
import { postprocess } from './postprocess';

export interface CompileSettings extends ModeSettings {
  /** Whether the types of the mains are needed, for hot reload. */
  digestsTypes: boolean;
}

/** The compiler's output, with what is known about it. */
export interface Compiled {
  options: Options;
  /** For a library, the job of the main that stands in for it. */
  job: Job;
  compilerOutput: string;
  /** The same, after any postprocessor. */
  code: string;
  library?: { file: TextFile; api: LibraryApi };
  typeDigests?: Record<ModuleName, TypeDigests>;
}

type Output = Omit<Compiled, 'options' | 'code'>;

async function makeLibrary(host: Host, job: Job, file: TextFile): Promise<Result<Output>> {
  const api = await readLibraryApi(host, job);
  if (!api.ok) return api;
  // No program runs, so the debugger would have nothing to show.
  const mode = job.mode === 'debug' ? 'plain' : job.mode;
  const glued = glueJob(host.inputs, { ...job, mode }, api.value);
  const made = await make(host, glued, NO_FACTS);
  return made.ok
    ? ok({ job: glued, compilerOutput: made.value.code, library: { file, api: api.value } })
    : made;
}

async function makeMains(host: Host, job: Job, digestsTypes: boolean): Promise<Result<Output>> {
  const made = await make<Output['typeDigests'] | null>(host, job, digestsTypes ? TYPE_DIGESTS : NO_FACTS);
  return made.ok
    ? ok({ job, compilerOutput: made.value.code, typeDigests: made.value.facts ?? undefined })
    : made;
}

export async function compile(
  host: Host,
  sources: Sources,
  settings: CompileSettings,
): Promise<Result<Compiled>> {
  const { options } = sources;
  const makeMode = chooseMakeMode(host.inputs, options, settings);
  if (!makeMode.ok) return makeMode;
  const job = await planJob(host, sources, makeMode.value);
  if (!job.ok) return job;

  const entry = entryFileOf(job.value);
  const made =
    entry && sources.entries.length === 1 && !hasMain(entry)
      ? await makeLibrary(host, job.value, entry)
      : await makeMains(host, job.value, settings.digestsTypes);
  if (!made.ok) return made;

  const mains = moduleNamesOf(made.value.job, made.value.job.entries);
  const code = await postprocess(host.inputs, options, made.value.compilerOutput, {
    mode: settings.mode,
    mains,
  });
  return code.ok ? ok({ ...made.value, options, code: code.value }) : code;
}
