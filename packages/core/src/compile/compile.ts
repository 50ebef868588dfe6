import { headerOf } from '../source/elm-syntax/header';
import { linkFiles, type ResolveReference } from '../transform/file-references/link-files';
import { findTooDeep } from '../program/nesting-limit';
import type { Host } from '../base/host';
import type { Job } from './job';
import { make, NO_FACTS, type Inspector } from './make/make';
import { getOrAdd } from '../base/memo';
import type { FilePath, ModuleName } from '../base/names';
import type { Mode, Options } from '../source/options';
import { parseProgram } from '../program/parse';
import { findPortClashes } from '../program/ports';
import type { Program } from '../program/program';
import type { ParsedPieces } from '../program/statements';
import { fail, ok, type Result } from '../base/problem';
import { postprocess } from './postprocess';

export interface BuildContext {
  host: Host;
  options: Options;
  mode: Mode;
  resolveReference: ResolveReference;
}

const REMEMBERED_JOBS = 32;

// What each job parsed last time, so that a rebuild parses only the definitions that changed.
const parsedBefore = new Map<string, ParsedPieces>();

function piecesFor({ entries, mode }: Job): ParsedPieces {
  const pieces = getOrAdd(parsedBefore, `${mode} ${entries}`, (): ParsedPieces => new Map());
  for (const oldest of [...parsedBefore.keys()].slice(0, -REMEMBERED_JOBS)) parsedBefore.delete(oldest);
  return pieces;
}

export function moduleNamesOf({ graph }: Job, paths: FilePath[]): ModuleName[] {
  return graph.files.filter((file) => paths.includes(file.path)).map((file) => headerOf(file).name);
}

export interface Compiled<Facts> {
  program: Program;
  facts: Facts;
}

/** From a job to its Program, exactly as the compiler wrote it. */
async function makeProgram(host: Host, job: Job): Promise<Result<Program>> {
  const made = await make(host, job, NO_FACTS);
  return made.ok ? parseProgram(made.value.code, { compilerVersion: job.compiler.version }) : made;
}

/** From a job to its Program, postprocessed, checked, and with the files that it names linked in. */
export async function compileProgram<Facts>(
  { host, options, mode, resolveReference }: BuildContext,
  job: Job,
  inspector: Inspector<Facts>,
): Promise<Result<Compiled<Facts>>> {
  const made = await make(host, job, inspector);
  if (!made.ok) return made;
  const code = await postprocess(host.inputs, options, made.value.code, {
    mode,
    mains: moduleNamesOf(job, job.entries),
  });
  if (!code.ok) return code;
  const producer = { compilerVersion: job.compiler.version, postprocessor: options.postprocess?.value };
  const parsed = parseProgram(code.value, producer, mode === 'development' ? piecesFor(job) : undefined);
  if (!parsed.ok) return parsed;
  const clashes = findPortClashes(parsed.value, job.graph);
  if (clashes.length > 0) return fail(...clashes);
  const tooDeep = findTooDeep(parsed.value, job);
  if (tooDeep.length > 0) return fail(...tooDeep);

  let plain: Promise<Result<Program>> | undefined;
  const plainProgram = (): Promise<Result<Program>> =>
    (plain ??= makeProgram(host, { ...job, mode: 'plain' }));
  const linked = await linkFiles(parsed.value, {
    host,
    job,
    options,
    resolve: resolveReference,
    plainProgram,
  });
  return linked.ok ? ok({ program: linked.value, facts: made.value.facts }) : linked;
}
