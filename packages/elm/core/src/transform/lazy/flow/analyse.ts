// A check may fail only inside an app's init, update, view or subscriptions, which can be called again. This follows
// every function that can come upon a check, from where it is made. If one can get anywhere else, it needs a guard.
// It follows stand-ins in the same way.
import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../../base';
import type { Definition } from '../../../program';
import type { AppFields } from '../kernel';
import type { Shell } from '../shell';
import { Calls } from './calls';
import { expressionOf, functionIn, mentionsIn } from './code';
import { Evaluator } from './evaluator';
import { Frames } from './frames';
import { Models } from './models';
import { FlowState } from './state';
import type { Step } from './steps';
import { TopLevel } from './top-level';
import type { Site } from './values';

export interface Analysis {
  state: FlowState;
  /** The expressions that must not be evaluated before all that they can reach is there. */
  guards: Site[];
  /** What computing each constant does, for those that could have to wait. */
  constants: Map<Definition, Step>;
}

/** The lazy definitions that the expression reaches without passing through another lazy one. */
export function lazyBehind(shell: Shell, node: AnyNode): Definition[] {
  return shell.lazyBehind(mentionsIn(node).flatMap((name) => shell.links.declarersOf(name)));
}

/** The shell's definitions that can give a stand-in to code that is not followed, such as lazy code. */
function exposedBy({ shell, delayed }: FlowState, topLevel: TopLevel): Set<Definition> {
  const exposed = new Set<Definition>();
  if (delayed.size === 0) return exposed;
  const meetStandIns = shell.withUsers([...delayed.values()].map(({ definition }) => definition));
  const isFollowed = (definition: Definition): boolean => {
    const constant = topLevel.constants.get(definition);
    return shell.definitions.has(definition) && (!constant || !!constant.frame);
  };
  for (const definition of shell.links.reachedFrom(shell.roots))
    if (!isFollowed(definition))
      shell.links.forEachNeed(definition, (needed) => meetStandIns.has(needed) && exposed.add(needed));
  return exposed;
}

export function analyse(shell: Shell, fields: AppFields, delayed: ReadonlyMap<AnyNode, Site>): Analysis {
  const state: FlowState = new FlowState(shell, delayed, {
    evaluate: (frame) => evaluator.run(frame),
    // It cannot wait, but it must still compute the stand-ins that it meets.
    followEscaped: (closure) => (delayed.size > 0 ? frames.escaped(closure) : undefined),
  });
  const frames = new Frames(state);
  const topLevel = new TopLevel(state);
  const calls: Calls = new Calls(state, frames, (name, call) => models.apply(name, call));
  const models = new Models(state, calls, fields);
  const evaluator = new Evaluator(state, calls, topLevel);

  topLevel.addConstants();
  for (const definition of [...shell.roots, ...exposedBy(state, topLevel)]) {
    const frame = topLevel.constants.get(definition)?.frame;
    const expression = expressionOf(definition);
    const inner = expression && functionIn(expression);
    if (frame) state.network.turnOn(frame.resultEscapes);
    else if (inner) frames.escaped({ code: state.codeOf(definition, inner), scope: undefined, given: [] });
  }
  state.network.run();

  const guards = new Map<AnyNode, Site & { needs: Definition[] }>();
  for (const { site } of state.escapes.unguarded)
    getOrAdd(guards, site.node, () => ({ ...site, needs: lazyBehind(shell, site.node) }));
  // A guard is in the code, so it also asks for chunks in the frames from which its function does not escape.
  for (const { node, step } of state.events) step.needs ??= guards.get(node)?.needs;
  const constants = new Map([...topLevel.constants].map(([definition, { step }]) => [definition, step]));
  return { state, guards: [...guards.values()], constants };
}
