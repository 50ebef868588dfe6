import type { AnyNode } from 'acorn';
import type { GeneratedName } from '../../base';
import { nameOf, someNode, type Definition, type Links } from '../../program';
import { chooseLabel } from './choose-label';
import { chooseSite } from './choose-site';
import { Estimator } from './estimator';
import { extract } from './extract';
import { findItems, type Items } from './items';
import { ReadFinder } from './reads';
import { ScopedTree } from './scoped-tree';
import { standardSummaryOf } from './standard-library';
import { recursive, UNKNOWN, type Summary } from './summary';

/** Whether a mention of `used` in the definition `user` may have to wait for a lazy module. */
export type MayWait = (user: GeneratedName, used: GeneratedName) => boolean;

/** Each site costs a parse of its definition. This many characters are parsed at most for one. */
const MAX_PARSED = 400_000;
/** Functions that are further down a chain of calls are not looked at, so that the stack holds. */
const MAX_NESTING = 40;

/** Rewrites the definitions that make nodes, each after those that it calls. */
export class Deferrer {
  /** The latest form of each definition that has changed. */
  readonly rewritten = new Map<GeneratedName, Definition>();
  /** By the name of the definition that they came from. */
  readonly sites = new Map<GeneratedName, GeneratedName[]>();
  /** The functions that give one item of a list, and the sites of those and of such lambdas. */
  readonly items = new Set<GeneratedName>();
  readonly #summaries = new Map<GeneratedName, Summary>();
  readonly #inProgress = new Set<GeneratedName>();
  readonly #finder: ReadFinder;

  constructor(
    readonly links: Links,
    readonly drawing: Set<GeneratedName>,
    readonly mayWait: MayWait,
  ) {
    this.#finder = new ReadFinder(links);
  }

  summaryOf = (name: GeneratedName): Summary => {
    const known = this.#summaries.get(name);
    if (known) return known;
    const standard = standardSummaryOf(name);
    if (standard) this.#summaries.set(name, standard);
    else this.#process(name);
    return this.#summaries.get(name) ?? UNKNOWN;
  };

  #estimatorOf(name: GeneratedName): Estimator | undefined {
    const definition = this.rewritten.get(name) ?? this.links.constant(name);
    const tree = definition && ScopedTree.of(definition);
    return tree && new Estimator(tree, this.summaryOf);
  }

  #process(name: GeneratedName): void {
    if (this.#inProgress.has(name) || this.#inProgress.size > MAX_NESTING) return;
    this.#inProgress.add(name);
    this.#summaries.set(name, recursive(this.drawing.has(name)));
    let estimator = this.#estimatorOf(name);
    if (estimator && this.#mayRewrite(estimator.tree.definition)) {
      // What was estimated is out of date once a function that it calls has been gone through again.
      if (this.#processItems(name, estimator)) estimator = new Estimator(estimator.tree, this.summaryOf);
      estimator = this.#extractAll(estimator, name, chooseSite);
      estimator = this.#extractAll(estimator, name, chooseLabel);
      // The loop also visits the sites that it adds.
      for (const site of this.sites.get(name) ?? [])
        this.#extractAll(this.#estimatorOf(site), name, chooseLabel);
    }
    this.#summaries.set(name, estimator?.summaryOf(estimator.tree.root) ?? UNKNOWN);
    this.#inProgress.delete(name);
  }

  /** The marks of lazy modules rely on the order in which the code around them runs. */
  #mayRewrite({ names: [name = ''], origin, references }: Definition): boolean {
    const isStandard = /^\$elm(_explorations)?\$/.test(origin?.packagePrefix ?? '');
    return this.drawing.has(name) && !isStandard && !references.some((each) => each.startsWith('_Lazy_'));
  }

  /**
   * A function that turns out to give an item is gone through again, for the smaller parts that now count. Returns
   * whether there was one.
   */
  #processItems(name: GeneratedName, estimator: Estimator): boolean {
    const countBefore = this.items.size;
    for (const item of this.#itemsOf(name, estimator).topLevel) {
      if (this.items.has(item) || !this.drawing.has(item)) continue;
      this.items.add(item);
      if (item === name) this.#processItems(name, estimator);
      else this.#process(item);
    }
    return this.items.size > countBefore;
  }

  #itemsOf(name: GeneratedName, estimator: Estimator): Items {
    return findItems(estimator, this.items.has(name));
  }

  /** `owner` is the compiler's definition that this one is or came from. Returns the estimator of what is left. */
  #extractAll(
    first: Estimator | undefined,
    owner: GeneratedName,
    choose: typeof chooseSite,
  ): Estimator | undefined {
    const isPinned = (node: AnyNode): boolean =>
      someNode(node, (each) => this.mayWait(owner, nameOf(each) ?? ''));
    const name = first?.tree.definition.names[0] ?? owner;
    let estimator = first;
    for (let parsed = 0; estimator && parsed < MAX_PARSED; estimator = this.#estimatorOf(name)) {
      parsed += estimator.tree.definition.code.length;
      const items = this.#itemsOf(name, estimator);
      const extraction = choose(estimator, {
        items,
        finder: this.#finder,
        isPinned,
        isItem: (each) => this.items.has(each),
      });
      if (!extraction) break;
      const sites = this.sites.get(owner) ?? [];
      const siteName = `${owner}$site${sites.length}`;
      const { site, rest } = extract(estimator.tree, extraction, siteName);
      this.sites.set(owner, sites);
      sites.push(siteName);
      this.rewritten.set(siteName, site).set(name, rest);
      if (items.local.has(estimator.tree.functionAround(extraction.region.result))) this.items.add(siteName);
    }
    return estimator;
  }
}
