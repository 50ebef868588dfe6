import { compileProgram, type BuildContext } from '../../compile/compile';
import type { Job } from '../../compile/job';
import { NO_FACTS } from '../../compile/make/make';
import type { GeneratedName } from '../../base/names';
import { prune } from '../prune';
import type { Program } from '../../program/program';
import { ok, type Result } from '../../base/problem';
import { readLibraryApi, type LibraryApi } from '../../compile/library/api';
import { borderDefinitions, exportName } from './border';
import { compiledFieldNames, glueJob } from '../../compile/library/glue';

export interface Library {
  api: LibraryApi;
  program: Program;
  /** The definition behind each exported name. */
  exports: Map<string, GeneratedName>;
}

export async function compileLibrary(context: BuildContext, job: Job): Promise<Result<Library>> {
  const api = await readLibraryApi(context.host, job);
  if (!api.ok) return api;
  // No program runs, so the debugger would have nothing to show.
  const glued = glueJob(
    context.host.inputs,
    { ...job, mode: job.mode === 'debug' ? 'plain' : job.mode },
    api.value,
  );
  const compiled = await compileProgram(context, glued, NO_FACTS);
  if (!compiled.ok) return compiled;

  const { program } = compiled.value;
  const border = borderDefinitions(api.value, glued, compiledFieldNames(program, glued, api.value));
  const exports = new Map(api.value.values.map(([name]) => [name, exportName(name)]));
  const definitions = [...program.definitions, ...border];
  return ok({ api: api.value, program: prune({ definitions, mains: [] }, [...exports.values()]), exports });
}
