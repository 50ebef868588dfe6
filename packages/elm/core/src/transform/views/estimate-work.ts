// Guesses what computing an expression takes, from the work of its parts.
import type { AnyNode } from 'acorn';
import { childrenOf, nameOf } from '../../program';
import { callOf, DEFER, freeIn, LABEL, type Call } from './compiler-forms';
import type { ScopedTree } from './scoped-tree';
import { Alike, type Summary } from './summary';
import { DATA_LOOP, forEachItem, mostOf, NO_WORK, sumOf, workOf, type Work } from './work';

/** What is known of the parts. `workOf` leads back here, and remembers the result. */
interface Parts {
  tree: ScopedTree;
  workOf(node: AnyNode): Work;
  summaryOf(node: AnyNode): Summary;
  isFunction(node: AnyNode): boolean;
  isShortList(node: AnyNode | undefined): boolean;
  alikeOfArguments(call: Call): Alike;
}

export function estimateWork(parts: Parts, node: AnyNode): Work {
  const call = callOf(node);
  if (call) return estimateCall(parts, call);
  const [first = NO_WORK, ...others] = childrenOf(node).map((each) => parts.workOf(each));
  if (/^(If|Switch)Statement$|^ConditionalExpression$/.test(node.type)) return sumOf([first, mostOf(others)]);
  const isTest =
    node.type === 'BinaryExpression' &&
    /^[=!<>]=*$/.test(node.operator) &&
    allVary(parts, [node.left, node.right]);
  return sumOf([first, ...others, isTest ? workOf(0, { tests: true }) : NO_WORK]);
}

function allVary(parts: Parts, nodes: AnyNode[]): boolean {
  return nodes.every((each) => freeIn(parts.tree, each).size > 0);
}

/** The work of the function itself, without that of its arguments. */
function workOfCallee(parts: Parts, call: Call): Work {
  const { callee, args } = call;
  const name = nameOf(callee);
  const site = name === DEFER || name === LABEL ? args[0] : undefined;
  const work = { ...parts.summaryOf(site ?? callee).work };
  if (name === DEFER) Object.assign(work, { effort: 1, nodesNow: 1, defers: true });
  else if (name !== undefined) work.callsToList++;
  // What is deferred must be done after all if its keys are new each time.
  if (work.defers && parts.alikeOfArguments(call) === Alike.Never) work.nodesNow = work.nodes;
  if (!site && args.length === 2 && !allVary(parts, args)) work.tests = false;
  return work;
}

function estimateCall(parts: Parts, call: Call): Work {
  const own = workOfCallee(parts, call);
  if (nameOf(call.callee) === DEFER) return sumOf([own, ...call.args.map((each) => parts.workOf(each))]);
  const functions = call.args.filter((each) => parts.isFunction(each));
  const given = sumOf(functions.map((each) => parts.summaryOf(each).work));
  const others = sumOf(call.args.map((each) => (functions.includes(each) ? NO_WORK : parts.workOf(each))));
  if (!own.loops) return sumOf([own, given, others]);
  if (parts.isShortList(call.args.at(-1)))
    return sumOf([own.nodes > 0 ? own : workOf(2, { tests: own.tests }), given, given, others]);
  return sumOf([own, given.nodes > 0 ? forEachItem(given) : sumOf([given, workOf(DATA_LOOP)]), others]);
}
