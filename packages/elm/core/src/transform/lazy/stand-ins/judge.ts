// A stand-in costs a few bytes, and keeps its chunk from being fetched with others. So it must be of some use.
import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import type { Analysis } from '../flow/analyse';
import { Certainty } from '../flow/certainty';
import { mentionsIn } from '../flow/code';
import { stepsUnder, type Step } from '../flow/steps';
import { standInsIn, type StandIn } from '../flow/values';
import type { ModulesBehind } from '../modules-behind';
import { positionsIn } from './positions';

function groupBy<Key>(standIns: StandIn[], keyOf: (standIn: StandIn) => Key): Map<Key, StandIn[]> {
  const groups = new Map<Key, StandIn[]>();
  for (const standIn of standIns) getOrAdd(groups, keyOf(standIn), () => []).push(standIn);
  return groups;
}

export class Judge {
  readonly #certainty: Certainty<Step>;
  readonly #inTables: Set<StandIn>;
  readonly #mayHappen = new Map<Step, Set<Step>>();
  readonly #joinsModules = new Map<AnyNode, boolean>();

  constructor(
    readonly analysis: Analysis,
    readonly waiting: Set<Step>,
    readonly behind: ModulesBehind,
  ) {
    const { standIns, items } = analysis.state;
    const forcing = new Set(standIns.map(({ step }) => step).filter((step) => waiting.has(step)));
    this.#certainty = new Certainty((step) => (forcing.has(step) ? [step] : []));
    this.#inTables = standInsIn(items);
  }

  /** The expressions that need lazy code, and gain nothing from a stand-in. */
  findUseless(): AnyNode[] {
    const standIns = this.analysis.state.standIns.filter(({ step }) => this.waiting.has(step));
    const ofNodes = [...groupBy(standIns, ({ site }) => site.node)];
    return ofNodes.filter(([, all]) => !all.some((each) => this.#isOfUse(each))).map(([node]) => node);
  }

  /** In a fold, each of these could force the one before it. That takes a stack as deep as the list is long. */
  findChained(): AnyNode[] {
    const isChained = ({ site, step, value }: StandIn): boolean => {
      if (positionsIn(site.definition).get(site.node)?.isInConstant) return false;
      const inValue = [...standInsIn([value])].map((each) => each.step);
      return stepsUnder([...step.parts, ...inValue]).has(step);
    };
    return this.analysis.state.standIns.filter(isChained).map(({ site }) => site.node);
  }

  /** For each definition whose stand-ins are all forced before the first view, those stand-ins. */
  findForcedOnEveryVisit(): StandIn[][] {
    const { standIns, firstViews } = this.analysis.state;
    const forced = this.#certainty.of({ kind: 'branches', parts: firstViews });
    const waiting = standIns.filter(({ step }) => this.waiting.has(step));
    const ofDefinitions = groupBy(waiting, ({ site }): Definition => site.definition);
    return [...ofDefinitions.values()].filter((all) => all.every(({ step }) => forced.has(step)));
  }

  /** The stand-ins that some loop is sure to force, each time that it runs. */
  findForcedInLoops(): StandIn[] {
    const { standIns, starts } = this.analysis.state;
    const loops = [...stepsUnder(starts)].filter((step) => step.kind === 'loop' && this.waiting.has(step));
    const forced = new Set(loops.flatMap((loop) => [...this.#certainty.of(loop)]));
    return standIns.filter(({ step }) => forced.has(step));
  }

  #isOfUse(standIn: StandIn): boolean {
    const { site, madeAt, step } = standIn;
    const position = positionsIn(site.definition).get(site.node);
    if (position?.isInConstant)
      return !getOrAdd(this.#mayHappen, madeAt.step, () => stepsUnder([madeAt.step])).has(step);
    if (this.#certainty.of(madeAt.step).has(step)) return false;
    if (position?.isDefault || this.#inTables.has(standIn)) return true;
    return !!position?.record && this.#isChoice(position.record);
  }

  #isChoice(record: AnyNode): boolean {
    const { links } = this.analysis.state.shell;
    return getOrAdd(this.#joinsModules, record, () =>
      this.behind.areSeveral(mentionsIn(record).flatMap((name) => links.declarersOf(name))),
    );
  }
}
