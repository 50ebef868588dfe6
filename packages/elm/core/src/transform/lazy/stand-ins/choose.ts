// Naming a lazy value would load it. So in a table of pages each such expression gets a stand-in, which computes it
// on first use. The smallest expression that is not needed at once is best, and trying them out shows which that is.
import type { AnyNode } from 'acorn';
import { analyse, type Analysis } from '../flow/analyse';
import { mentionsIn } from '../flow/code';
import { stepsThatMayWait, type Step } from '../flow/steps';
import type { Site, StandIn } from '../flow/values';
import type { AppFields } from '../kernel';
import type { ModulesBehind } from '../modules-behind';
import type { Shell } from '../shell';
import { placeForces, type Force } from './forces';
import { Judge } from './judge';
import { positionsIn, type Position } from './positions';

/** After this many rounds, stand-ins are only taken away. After twice as many, all are. */
const MAX_ROUNDS_OF_ADDING = 6;

type Sites = Map<AnyNode, Site>;

export interface Trial extends Analysis {
  delayed: Site[];
  forces: Force[];
  /** The steps in which a check can come up. */
  waiting: Set<Step>;
  /** The expressions whose stand-ins cannot work. */
  unforceable: Set<AnyNode>;
}

export interface Choice extends Trial {
  /** The stand-ins that a loop over their table would force, also those that were given up. */
  forcedInLoops: StandIn[];
}

function tryOut(shell: Shell, fields: AppFields, sites: Sites): Trial {
  const analysis = analyse(shell, fields, sites);
  const forces = placeForces(analysis.state);
  const waiting = stepsThatMayWait(analysis.state.starts);
  return { ...analysis, ...forces, delayed: [...sites.values()], waiting };
}

/** The positions around each expression that may wait: all that are not ruled out, or only the innermost. */
function findCandidates(
  { state, waiting }: Trial,
  ruledOut: Set<AnyNode>,
  which: 'all' | 'innermost',
): Sites {
  const found = new Map<Position, Site>();
  const passed = new Set<Position>();
  for (const { definition, node, step } of state.events) {
    if (!waiting.has(step)) continue;
    for (let at = positionsIn(definition).get(node); at && !passed.has(at); at = at.outer) {
      passed.add(at);
      const mayWait = (name: string): boolean => state.shell.nameMayWait(name);
      if (ruledOut.has(at.node) || !mentionsIn(at.node).some(mayWait)) continue;
      found.set(at, { definition, node: at.node });
      if (which === 'innermost') break;
    }
  }
  const outer = new Set<Position>();
  for (const position of which === 'innermost' ? found.keys() : [])
    for (let at = position.outer; at && !outer.has(at); at = at.outer) outer.add(at);
  return new Map([...found].filter(([at]) => !outer.has(at)).map(([{ node }, site]) => [node, site]));
}

function areSame(a: Sites, b: Sites): boolean {
  return a.size === b.size && [...a.keys()].every((node) => b.has(node));
}

export function chooseStandIns(shell: Shell, fields: AppFields, behind: ModulesBehind): Choice {
  const plain = tryOut(shell, fields, new Map());
  const ruledOut = new Set<AnyNode>();
  const forcedInLoops: StandIn[] = [];
  // The first round tries all at once, which rules most of them out.
  let sites = findCandidates(plain, ruledOut, 'all');
  for (let round = 0; sites.size > 0 && round < 2 * MAX_ROUNDS_OF_ADDING; round++) {
    const trial = tryOut(shell, fields, sites);
    const judge = new Judge(trial, trial.waiting, behind);
    for (const node of [...trial.unforceable, ...judge.findUseless()]) ruledOut.add(node);
    if (round > 0) {
      for (const node of judge.findChained()) ruledOut.add(node);
      for (const { site } of judge.findForcedOnEveryVisit().flat()) ruledOut.add(site.node);
      for (const standIn of judge.findForcedInLoops()) forcedInLoops.push(standIn);
    }
    const next =
      round < MAX_ROUNDS_OF_ADDING
        ? findCandidates(trial, ruledOut, 'innermost')
        : new Map([...sites].filter(([node]) => !ruledOut.has(node)));
    if (areSame(sites, next) && round > 0) return { ...trial, forcedInLoops };
    sites = next;
  }
  return { ...plain, forcedInLoops };
}
