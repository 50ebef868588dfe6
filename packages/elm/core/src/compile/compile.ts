import { ok, type Host, type ModuleName, type Result, type TextFile } from '../base';
import type { Options } from '../source';
import { HOT_FACTS, type HotFacts } from './edits/hot-facts';
import type { Snapshot } from './edits/snapshot';
import type { MainTypes } from './interfaces/main-types';
import { moduleNamesOf, type Job } from './job';
import { readLibraryApi, type LibraryApi } from './library/api';
import { libraryJob } from './library/library-main';
import { make, NO_FACTS } from './make/make';
import type { CompilePlan } from './plan';
import { postprocess } from './postprocess';

/** What is known about a compile. */
export interface Compiled {
  options: Options;
  /** For a library, the job of the main that stands in for it. */
  job: Job;
  library?: { file: TextFile; api: LibraryApi };
  /** For hot reload. */
  mainTypes?: Record<ModuleName, MainTypes>;
}

export interface CompiledCode {
  compiled: Compiled;
  compilerOutput: string;
  /** The same, after any postprocessor. */
  code: string;
  /** For hot reload, unless a source changed while the compiler ran. */
  snapshot?: Snapshot;
}

type Output = Omit<CompiledCode, 'code'>;

async function makeLibrary(
  host: Host,
  { job, options }: CompilePlan,
  file: TextFile,
): Promise<Result<Output>> {
  const api = await readLibraryApi(host, job);
  if (!api.ok) return api;
  // No program runs, so the debugger would have nothing to show.
  const mode = job.mode === 'debug' ? 'plain' : job.mode;
  const withMain = libraryJob(host.inputs, { ...job, mode }, api.value);
  const made = await make(host, withMain, NO_FACTS);
  if (!made.ok) return made;
  const compiled = { options, job: withMain, library: { file, api: api.value } };
  return ok({ compiled, compilerOutput: made.value.code });
}

async function makeMains(host: Host, { job, options, hotReloads }: CompilePlan): Promise<Result<Output>> {
  const made = await make<HotFacts | null>(host, job, hotReloads ? HOT_FACTS : NO_FACTS);
  if (!made.ok) return made;
  const { code, facts, matchesSources } = made.value;
  return ok({
    compiled: { options, job, mainTypes: facts?.mainTypes },
    compilerOutput: code,
    snapshot: matchesSources ? facts?.snapshot : undefined,
  });
}

export async function compile(host: Host, plan: CompilePlan): Promise<Result<CompiledCode>> {
  const made = plan.library ? await makeLibrary(host, plan, plan.library) : await makeMains(host, plan);
  if (!made.ok) return made;
  const { compiled, compilerOutput } = made.value;
  const mains = moduleNamesOf(compiled.job, compiled.job.entries);
  const code = await postprocess(host.inputs, plan.options, compilerOutput, { mode: plan.mode, mains });
  return code.ok ? ok({ ...made.value, code: code.value }) : code;
}
