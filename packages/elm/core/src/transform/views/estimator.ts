import type { AnyNode, FunctionExpression } from 'acorn';
import { getOrAdd, type GeneratedName } from '../../base';
import { childrenOf, entriesOf, nameOf, someNode } from '../../program';
import { estimateWork } from './estimate-work';
import type { ScopedTree } from './scoped-tree';
import {
  arrayOf,
  callOf,
  DEFER,
  functionOf,
  LABEL,
  outcomesOf,
  resultsOf,
  type Call,
} from './compiler-forms';
import { Alike, recursive, UNKNOWN, type Summary } from './summary';
import { DATA_LOOP, NO_WORK, sumOf, workOf, type Work } from './work';

function worstOf(all: Alike[]): Alike {
  return all.reduce((a, b) => Math.max(a, b), Alike.Always);
}

/** Says what the expressions of one definition give, and remembers what they cost. */
export class Estimator {
  readonly #summaries = new Map<AnyNode, Summary>();
  readonly #inProgress = new Set<AnyNode>();
  readonly #works = new Map<AnyNode, Work>();

  constructor(
    readonly tree: ScopedTree,
    readonly summaryOfName: (name: GeneratedName) => Summary,
  ) {}

  /** What it is as a function, or else as a constant. */
  summaryOf(node: AnyNode): Summary {
    if (node.type === 'Identifier') {
      const variable = this.tree.variableOf(node);
      if (!variable) return this.summaryOfName(node.name);
      return variable.value ? this.summaryOf(variable.value) : UNKNOWN;
    }
    if (this.#inProgress.has(node)) return recursive(this.#mentionsNodes(node));
    return getOrAdd(this.#summaries, node, () => {
      this.#inProgress.add(node);
      const summary = this.#summarize(node);
      this.#inProgress.delete(node);
      return summary;
    });
  }

  /** The summary of the function that the node calls, if it gives that just the arguments that it takes. */
  calledBy(node: AnyNode): Summary | undefined {
    const call = callOf(node);
    const summary = call && this.summaryOf(call.callee);
    return summary && summary.arity === call.args.length ? summary : undefined;
  }

  isElement(node: AnyNode): boolean {
    return this.calledBy(node)?.makesElement ?? false;
  }

  /** Whether it surely makes a new function. */
  isClosure(node: AnyNode): boolean {
    const call = callOf(node);
    return call ? this.summaryOf(call.callee).arity > call.args.length : functionOf(node) !== undefined;
  }

  isFunction(node: AnyNode): boolean {
    if (this.isClosure(node) || nameOf(callOf(node)?.callee) === LABEL) return true;
    if (node.type !== 'Identifier') return false;
    const value = this.tree.variableOf(node)?.value;
    return value ? this.isFunction(value) : this.summaryOf(node).arity > 0;
  }

  /** Whether the list is written out, or made from one that is. */
  isShortList(node: AnyNode | undefined): boolean {
    const value = this.tree.variableOf(node)?.value ?? node;
    if (!value) return false;
    return outcomesOf(value).every((outcome) => {
      const { callee, args = [] } = callOf(outcome) ?? {};
      const name = nameOf(callee ?? outcome) ?? '';
      if (name === '_List_Nil' || arrayOf(outcome)) return true;
      if (name === '_Utils_ap') return args.every((each) => this.isShortList(each));
      return /^\$elm\$core\$List\$(cons|map|filter|filterMap)$/.test(name) && this.isShortList(args.at(-1));
    });
  }

  isPlainNode(node: AnyNode): boolean {
    return outcomesOf(node).every((outcome) => {
      if (nameOf(callOf(outcome)?.callee) === DEFER) return true;
      const constant = outcome.type === 'Identifier' ? this.summaryOf(outcome) : undefined;
      return (constant?.arity === 0 ? constant : this.calledBy(outcome))?.isPlainNode ?? false;
    });
  }

  alikeOf(node: AnyNode): Alike {
    const value = this.tree.variableOf(node)?.value;
    if (value) return this.isClosure(value) ? Alike.Never : this.summaryOf(value).alike;
    if (node.type === 'Identifier') return this.tree.variableOf(node) ? Alike.AsArguments : Alike.Always;
    if (node.type === 'MemberExpression') return Alike.AsArguments;
    if (/^(Literal|(Binary|Unary|Logical)Expression)$/.test(node.type)) return Alike.Always;
    if (node.type === 'ArrayExpression') return this.#alikeOfAll(childrenOf(node));
    const entries = entriesOf(node);
    if (entries)
      return entries[0]?.[0] === '$' ? this.#alikeOfAll(entries.map(([, each]) => each)) : Alike.Never;

    const outcomes = outcomesOf(node);
    if (outcomes[0] !== node) return this.#alikeOfAll(outcomes);
    const call = callOf(node);
    if (!call || this.isClosure(node)) return Alike.Never;
    const ofCallee = nameOf(call.callee) === DEFER ? Alike.AsArguments : this.summaryOf(call.callee).alike;
    return ofCallee === Alike.AsArguments ? this.alikeOfArguments(call) : ofCallee;
  }

  /** A record that is written in the call is compared by its fields, if the function only reads those. */
  alikeOfArguments({ args }: Call): Alike {
    return this.#alikeOfAll(args.flatMap((each) => entriesOf(each)?.map(([, value]) => value) ?? [each]));
  }

  workOf(node: AnyNode): Work {
    if (node.type === 'Identifier' || node.type === 'Literal' || functionOf(node)) return NO_WORK;
    return getOrAdd(this.#works, node, () => estimateWork(this, node));
  }

  /** Whether it names something of the top level that makes nodes. */
  #mentionsNodes(node: AnyNode): boolean {
    return someNode(
      node,
      (each) =>
        each.type === 'Identifier' &&
        !this.tree.variableOf(each) &&
        this.summaryOfName(each.name).work.nodes > 0,
    );
  }

  #alikeOfAll(nodes: AnyNode[]): Alike {
    return worstOf(nodes.map((each) => this.alikeOf(each)));
  }

  #summarize(node: AnyNode): Summary {
    const written = functionOf(node);
    if (written) return this.#summarizeFunction(written);
    const call = callOf(node);
    const callee = call && this.summaryOf(call.callee);
    if (callee && callee.arity > call.args.length)
      return { ...callee, arity: callee.arity - call.args.length, work: this.workOf(node) };
    // It may still be a function that was put together from others.
    const work = this.workOf(node);
    return { arity: 0, work, isPlainNode: this.isPlainNode(node), alike: this.alikeOf(node) };
  }

  #summarizeFunction(node: FunctionExpression): Summary {
    const results = resultsOf(node);
    const arity = node.params.length;
    const [first] = results;
    // `Html.node` takes the tag, and returns the function that takes the rest.
    if (first && results.length === 1 && this.isClosure(first)) {
      const returned = this.summaryOf(first);
      const makesElement = returned.makesElement && returned.arity >= 2;
      return { ...returned, arity: arity + returned.arity, makesElement };
    }
    return {
      arity,
      work: sumOf([
        this.workOf(node.body),
        this.tree.isLoop(node) ? workOf(DATA_LOOP, { loops: true }) : NO_WORK,
      ]),
      isPlainNode: results.every((each) => this.isPlainNode(each)),
      alike: this.#alikeOfAll(results),
    };
  }
}
