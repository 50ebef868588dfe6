import { ok, type Host, type Result } from '../base';
import { elmHomeOf, type Sources } from '../source';
import { findCompiler } from './compiler';
import type { Job, MakeMode } from './job';
import { askIfLamdera, withEmbeddedScripts } from './lamdera';

/** The job on the user's own ELM_HOME. */
export async function plainJob(
  host: Host,
  { options, project, entries, graph }: Pick<Sources, 'options' | 'project' | 'entries' | 'graph'>,
  mode: MakeMode,
): Promise<Result<Job>> {
  const found = await findCompiler(host, project, options);
  if (!found.ok) return found;
  const elmHome = elmHomeOf(host.inputs, project);
  const isLamdera = await askIfLamdera(host.inputs, found.value);
  const compiler = isLamdera ? withEmbeddedScripts(host.inputs, found.value, project) : found.value;
  return ok({ project, compiler, isLamdera, elmHome, entries, graph, mode });
}
