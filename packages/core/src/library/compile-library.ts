import { compileProgram, type BuildContext } from '../build/compile-program';
import type { Job } from '../make/job';
import { NO_FACTS } from '../make/make';
import type { GeneratedName } from '../names';
import { prune } from '../passes/prune';
import type { Program } from '../program/program';
import { ok, type Result } from '../problem';
import { readLibraryApi, type LibraryApi } from './api';
import { borderDefinitions, exportName } from './border';
import { compiledFieldNames, glueJob } from './glue';

export interface Library {
  api: LibraryApi;
  program: Program;
  /** The definitions that are exported. */
  roots: GeneratedName[];
  /** The statement that exports them. */
  exports: string;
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
  const names = api.value.values.map(([name]) => name);
  const roots = names.map(exportName);
  return ok({
    api: api.value,
    program: prune({ definitions: [...program.definitions, ...border], mains: [] }, roots),
    roots,
    exports: `export { ${names.map((name) => `${exportName(name)} as ${name}`).join(', ')} };`,
  });
}
