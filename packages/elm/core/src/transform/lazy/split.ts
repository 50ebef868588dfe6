import type { GeneratedName } from '../../base';
import { linksOf, nameOf, type Definition, type Links, type Program } from '../../program';
import { expressionOf } from './flow/code';
import type { Step } from './flow/steps';
import type { Site } from './flow/values';
import type { AppFields } from './kernel';
import { mayBeLazy, ModulesBehind, type LazyModuleOf } from './modules-behind';
import { Shell } from './shell';
import { chooseStandIns, type Choice } from './stand-ins/choose';
import type { Force } from './stand-ins/forces';

/** From then on, all that a held definition reaches is held with it. A chain through many modules would take a round each. */
const MAX_ROUNDS_OF_HOLDING_LITTLE = 3;

/** Which definitions are lazy, and what must be added to the shell's code. */
export interface LazySplit {
  shell: Shell;
  behind: ModulesBehind;
  guards: Site[];
  /** The expressions that get a stand-in. */
  delayed: Site[];
  forces: Force[];
  /** Constants that need lazy code, and so are lazy too. */
  deferred: Set<Definition>;
  /** Definitions that must be in the shell, each with the constant that needs it as the shell loads. */
  held: Map<Definition, Definition>;
  /** What happens before the first view of whichever app is started. */
  firstView: Step;
  /** The expressions that could have to wait, each with what it does. */
  events: (Site & { step: Step })[];
}

/** For each lazy definition that the roots need as the shell loads, the nearest constant that needs it. */
function neededAtLoad({ constants, waiting }: Choice, roots: Definition[]): Map<Definition, Definition> {
  const needed = new Map<Definition, Definition>();
  const holders = new Map<Step, Definition>();
  for (const root of roots) {
    const step = constants.get(root);
    if (step) holders.set(step, root);
  }
  // The loop also visits what it adds to the map.
  for (const [step, holder] of holders) {
    for (const need of step.needs ?? []) if (!needed.has(need)) needed.set(need, holder);
    for (const part of step.parts)
      if (waiting.has(part) && !holders.has(part)) holders.set(part, part.constant ?? holder);
  }
  return needed;
}

/** A search through a list of pages reads a field of each. If those records are in the shell, it loads none. */
function findSearchedRecords({ forcedInLoops, state: { shell } }: Choice): Definition[] {
  return forcedInLoops
    .flatMap(({ site }) => shell.links.constant(nameOf(site.node) ?? '') ?? [])
    .filter((each) => shell.entries.has(each) && expressionOf(each)?.type === 'ObjectExpression');
}

/** A definition, with what it reaches by way of others that pass the test. */
function withNeighbours(
  start: Definition,
  links: Links,
  isNear: (other: Definition) => boolean,
): Set<Definition> {
  const reached = new Set([start]);
  for (const definition of reached)
    links.forEachNeed(definition, (needed) => isNear(needed) && reached.add(needed));
  return reached;
}

/**
 * The shell's constants are computed as it loads, when no chunk is there. So a constant that needs lazy code in spite
 * of its stand-ins becomes lazy itself. If a main needs that constant, the lazy code is held in the shell instead.
 */
export function chooseSplit(
  program: Program,
  rootNames: GeneratedName[],
  lazyModuleOf: LazyModuleOf,
  fields: AppFields,
): LazySplit {
  const links = linksOf(program);
  const roots = rootNames.flatMap((name) => links.declarersOf(name));
  const held = new Map(roots.map((root) => [root, root]));
  const searched = new Set<Definition>();
  const isLazy = (each: Definition): boolean =>
    lazyModuleOf(each) !== undefined && mayBeLazy(each) && !held.has(each) && !searched.has(each);

  // Each round but the last puts at least one more definition into the shell.
  for (let round = 0; ; round++) {
    const holdsLittle = round < MAX_ROUNDS_OF_HOLDING_LITTLE;
    const withConstants = new Shell(links, roots, isLazy);
    const behind = new ModulesBehind(withConstants, lazyModuleOf);
    const choice = chooseStandIns(withConstants, fields, behind);
    const records = holdsLittle ? findSearchedRecords(choice) : [];
    for (const record of records) searched.add(record);
    if (records.length > 0) continue;

    const needed = neededAtLoad(choice, roots);
    for (const [need, holder] of needed) {
      const isNear = (other: Definition): boolean =>
        holdsLittle ? lazyModuleOf(other) === lazyModuleOf(need) : !held.has(other);
      for (const each of withNeighbours(need, links, isNear)) if (!held.has(each)) held.set(each, holder);
    }
    if (needed.size > 0) continue;

    const { guards, delayed, forces, constants, waiting, state } = choice;
    const deferred = new Set([...constants].filter(([, step]) => waiting.has(step)).map(([each]) => each));
    const shell = new Shell(links, roots, (each) => isLazy(each) || deferred.has(each));
    // A main that never waits has not been followed.
    const parts = roots.every((root) => shell.mayWait.has(root)) ? state.firstViews : [];
    const firstView: Step = { kind: 'branches', parts };
    return { shell, behind, guards, delayed, forces, deferred, held, firstView, events: state.events };
  }
}
