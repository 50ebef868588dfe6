// A check may fail only inside an app's init, update, view or subscriptions, which can be called again. This follows
// every function that can come upon a check, from where it is made. If one can get anywhere else, it needs a guard.
import type { AnyNode } from 'acorn';
import type { Definition } from '../../../program';
import type { AppFields } from '../kernel';
import type { Shell } from '../shell';
import { Calls } from './calls';
import { expressionOf, functionIn, mentionsIn } from './code';
import { Evaluator } from './evaluator';
import { FlowState } from './state';
import { closuresThatMayWait, type GuardSite } from './values';

export interface Findings {
  /** The expressions that must not be evaluated before all that they can reach is there. */
  guards: GuardSite[];
  /** For each constant, the lazy definitions that it needs as the shell loads. */
  neededAtLoad: Map<Definition, Set<Definition>>;
}

/** The lazy definitions that the expression reaches without passing through another lazy one. */
export function lazyBehind(shell: Shell, node: AnyNode): Definition[] {
  return shell.lazyBehind(mentionsIn(node).flatMap((name) => shell.links.declarersOf(name)));
}

export function findGuards(shell: Shell, fields: AppFields): Findings {
  const state = new FlowState(shell);
  const evaluator = new Evaluator(state, new Calls(state, fields));
  const exported = [];
  for (const definition of shell.mayWait) {
    const isConstant = definition.names.every((name) => shell.links.constant(name));
    const expression = isConstant ? expressionOf(definition) : undefined;
    if (!expression) state.needAtLoad(definition, shell.lazyBehind([definition]));
    if (!expression || functionIn(expression)) continue;
    const { result } = evaluator.addConstant(definition, expression);
    if (shell.roots.includes(definition)) exported.push(result);
  }

  while (state.hasChanged) {
    state.hasChanged = false;
    // The loop also visits the frames that it adds.
    for (const frame of state.frames) evaluator.run(frame);
  }
  state.escape(exported);

  const guards = new Map([...closuresThatMayWait(state.escaped)].map(({ site }) => [site.node, site]));
  for (const { loading, made } of state.frames) {
    if (!loading) continue;
    for (const node of made.keys()) if (guards.has(node)) state.needAtLoad(loading, lazyBehind(shell, node));
  }
  return { guards: [...guards.values()], neededAtLoad: state.neededAtLoad };
}
