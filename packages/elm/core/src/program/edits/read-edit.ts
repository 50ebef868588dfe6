import type { Host, ModuleName } from '../../base';
import { interfaceSeemsChanged } from '../../source';
import {
  findEditedModules,
  lastHotCompile,
  makeProbe,
  moduleNamesOf,
  recordPackages,
  type Job,
  type CompilePlan,
} from '../../compile';
import { findTooDeep } from '../nesting-limit';
import { parseProgram } from '../parse';
import { findPortClashes } from '../ports';
import type { Program } from '../program';
import type { ReadProgram } from '../read-program';
import { memoryOf, type LastProgram } from './last-programs';
import type { ParsedPieces } from '../statements';
import { Splice } from './splice';

/** With more, as after switching branches, an interface has hardly ever stayed the same. */
const MAX_EDITED_MODULES = 30;

/** `--optimize` names fields anew in each compile, and a postprocessor wants to see the whole. */
function canSplice({ job, options, mode, hotReloads, library }: CompilePlan): boolean {
  const isPlain = mode === 'development' && job.mode !== 'optimize' && !options.postprocess;
  return hotReloads && isPlain && !library && job.project.kind === 'application';
}

function parse(code: string, job: Job, known: ParsedPieces): Program | undefined {
  if (findTooDeep(code, job).length > 0) return undefined;
  const program = parseProgram(code, { compilerVersion: job.compiler.version }, known);
  return program.ok ? program.value : undefined;
}

/** The edited modules, unless a probe of them would be of no use. */
function editsToProbe({ snapshot, graph }: Omit<LastProgram, 'program'>, job: Job): ModuleName[] | undefined {
  const edited = findEditedModules(snapshot, job);
  if (!edited || edited.length > MAX_EDITED_MODULES) return undefined;
  const mains = moduleNamesOf(job, job.entries);
  const needsWhole = (module: ModuleName): boolean => {
    const [before, after] = [graph?.modules.get(module), job.graph.modules.get(module)];
    // A probe of a main would print the whole app too.
    return mains.includes(module) || (!!before && !!after && interfaceSeemsChanged(before, after));
  };
  return edited.some(needsWhole) ? undefined : edited;
}

/** A bundler may give an edit to another thread than the build before it, and so to another workspace. */
function recall(host: Host, job: Job): LastProgram | undefined {
  const made = lastHotCompile(job);
  if (!made || !editsToProbe(made.facts, job)) return undefined;
  const program = parse(made.code, job, memoryOf(host, job).pieces);
  return program && { ...made.facts, program };
}

async function applyEdits(host: Host, job: Job, last: LastProgram): Promise<LastProgram | undefined> {
  const edited = editsToProbe(last, job);
  if (!edited) return undefined;
  if (edited.length === 0) {
    recordPackages(host.inputs, job);
    return last;
  }
  const splice = new Splice(last.program, job, new Set(edited));
  const probed = await makeProbe(host, job, last.snapshot, splice.wantedValues());
  const probe = probed && parse(probed.compilerOutput, job, memoryOf(host, job).probePieces);
  const program = probe && splice.apply(probe);
  return program && { ...last, program, snapshot: probed.snapshot, graph: job.graph };
}

/**
 * Compiles just the edited modules, and splices them into the last Program. Gives nothing where that cannot be
 * sure to equal a compile of everything, and for any error.
 */
export async function readEdit(host: Host, plan: CompilePlan): Promise<ReadProgram | undefined> {
  if (!canSplice(plan)) return undefined;
  const { job, options } = plan;
  const memory = memoryOf(host, job);
  memory.last ??= recall(host, job);
  const next = memory.last && (await applyEdits(host, job, memory.last));
  if (!next || findPortClashes(next.program, job.graph).length > 0) return undefined;
  memory.last = next;
  return { compiled: { options, job, mainTypes: next.mainTypes }, program: next.program };
}
