// The compiler's part in an edit: it checks what the edit concerns, and prints just the code that is new.
import { ok, type Host, type ModuleName, type Result } from '../../base';
import { debuggerTypesOf } from '../interfaces/debugger-types';
import { Interfaces } from '../interfaces/interfaces';
import { readMainTypes } from '../interfaces/main-types';
import { moduleNamesOf, type Job } from '../job';
import { followsFromSources, sourcesUnchanged, whileLocked, type Run } from '../make/make';
import { recordPackages } from '../make/package-inputs';
import { describeToolchain } from '../make/result-cache';
import { encodingProblems } from '../reports/explain-failure';
import { CatchUps } from './catch-up';
import { checkEdit, type Checked, type Edit } from './check-edit';
import { moduleObjects, takeExcerpt, type Lack } from './excerpt';
import type { HotFacts } from './hot-facts';
import { printExcerpt } from './print-excerpt';

export interface EditRequest<Lacking extends Lack> extends Edit {
  before: HotFacts;
  lackAfter(withNewCode: Set<ModuleName>): Lacking;
}

export interface CompiledEdit<Lacking> {
  /** Of the whole job, as it is now. */
  facts: HotFacts;
  /** What `lackAfter` gave. */
  lack: Lacking;
  /** What the program lacked, if anything, as the compiler printed it. */
  compilerOutput?: string;
  /** With the debugger on, for each main whose messages may have another type. */
  debuggerTypes: Map<ModuleName, string>;
}

type Types = Pick<HotFacts, 'mainTypes'> & Pick<CompiledEdit<Lack>, 'debuggerTypes'>;

/** A type can change in any module that a main reaches, although Elm does not compile that main again. */
function readTypes(job: Job, checked: Checked, before: HotFacts): Types | undefined {
  const mains = checked.mayChangeTypes ? moduleNamesOf(checked.job, checked.job.entries) : [];
  const interfaces = new Interfaces(job, (module) => checked.states.get(module)?.interface);
  const debuggerTypes = new Map<ModuleName, string>();
  for (const main of job.mode === 'debug' ? mains : []) {
    const objects = moduleObjects(checked, main);
    if (!objects?.main) return undefined;
    if (!objects.main.message) continue;
    const types = debuggerTypesOf(interfaces, checked.format, objects.main.message);
    if (types === undefined) return undefined;
    debuggerTypes.set(main, types);
  }
  return { debuggerTypes, mainTypes: { ...before.mainTypes, ...readMainTypes(interfaces, mains) } };
}

async function checkAndPrint<Lacking extends Lack>(
  host: Host,
  run: Run,
  job: Job,
  request: EditRequest<Lacking>,
): Promise<Result<CompiledEdit<Lacking>> | undefined> {
  const { before } = request;
  const result = await checkEdit(run, job, before.snapshot, request);
  if (!result?.ok) return result;
  const checked = result.value;

  const lack = request.lackAfter(checked.withNewCode);
  const excerpt = takeExcerpt(host, checked, lack);
  if (!excerpt) return undefined;
  const isEmpty = excerpt.nodes.length === 0;
  const printing = isEmpty ? undefined : printExcerpt(host, run, job, excerpt);
  const types = readTypes(job, checked, before);
  const compilerOutput = await printing;
  if (!types || (!isEmpty && compilerOutput === undefined)) return undefined;
  // Elm copies the bytes of a string unchecked, and the excerpt's project knows nothing of the file they came from.
  if (compilerOutput?.includes('\ufffd') && encodingProblems(job).length > 0) return undefined;

  const { toolchain } = before.snapshot;
  if (describeToolchain(job) !== toolchain || !sourcesUnchanged(host, checked.job)) return undefined;
  host.inputs.memory.of(CatchUps).afterEdit(host, job, checked.leavesElmBehind);
  const { mainTypes, debuggerTypes } = types;
  const facts = { mainTypes, snapshot: { toolchain, modules: [...checked.states] } };
  return ok({ facts, lack, compilerOutput, debuggerTypes });
}

/** Nothing where it cannot be sure of what a compile of everything would give. */
export async function compileEdit<Lacking extends Lack>(
  host: Host,
  job: Job,
  request: EditRequest<Lacking>,
): Promise<Result<CompiledEdit<Lacking>> | undefined> {
  const result = await whileLocked(host, job, (run) =>
    checkAndPrint(host, run, { ...job, isForEdit: true }, request),
  );
  if (!result || !followsFromSources(result)) return undefined;
  recordPackages(host.inputs, job);
  return result;
}
