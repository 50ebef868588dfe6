import type { AnyNode } from 'acorn';
import { initializerOf, nameOf, walk, type Definition } from '../../program';
import { Rewrite } from '../rewrite';
import type { ChunkTable, ChunkExpression } from './chunk-table';
import { lazyBehind } from './flow/analyse';
import type { Chunk } from './partition';
import { GUARD } from './marks';
import type { Shell } from './shell';
import { stretchesIn, type Stretch } from './stretches';

const VALUES = '_Lazy_values';

/** Makes the shell's definitions ask the loader for the lazy values that they mention. */
export class Checks {
  /** For each function of the shell, the lazy definitions that every call of it needs. */
  readonly #sureNeeds = new Map<string, Definition[]>();

  constructor(
    readonly shell: Shell,
    readonly table: ChunkTable,
    readonly ownerOf: (entry: Definition) => string,
  ) {}

  /** Give it definitions in their order, so that what is known of a function helps its callers. */
  write(definition: Definition): Definition {
    const rewrite = new Rewrite(definition);
    const value = initializerOf(rewrite.tree.body[0]);
    const needs = new Map<Stretch | undefined, Definition[]>();
    for (const stretch of stretchesIn(rewrite.tree)) {
      const own = stretch.mentions.flatMap(({ node, isCalled }) => this.#needsOf(node.name, isCalled));
      const sure = [...new Set([...(needs.get(stretch.outer) ?? []), ...own])];
      needs.set(stretch, sure);
      if (own.length > 0) this.#writeChecks(rewrite, stretch, sure);
      if (value && stretch.start === value) this.#sureNeeds.set(definition.names.join(), sure);
    }
    walk(rewrite.tree, (node) => this.#writeGuard(rewrite, node));
    const written = rewrite.result();
    return { ...written, references: written.references.filter((name) => !this.table.homeOf(name)) };
  }

  #needsOf(name: string, isCalled: boolean): Definition[] {
    const lazy = this.shell.links.declarersOf(name).filter((each) => this.shell.entries.has(each));
    return isCalled && lazy.length === 0 ? (this.#sureNeeds.get(name) ?? []) : lazy;
  }

  #writeChecks(rewrite: Rewrite, { mentions }: Stretch, sure: Definition[]): void {
    const wanted = this.#wantedFor(sure);
    for (const { node, isCalled } of mentions) {
      const needs = this.#needsOf(node.name, isCalled);
      const home = this.table.homeOf(node.name);
      if (home) {
        const slot = this.table.slotOf(home, node.name);
        rewrite.replace(node.start, node.end, `${this.#ask(rewrite, needs, wanted)}[${slot}]`);
      } else if (needs.length > 0 && this.#wantedFor(needs).code !== wanted.code) {
        // The function that is called does not know what else this stretch needs.
        rewrite.replace(node.start, node.end, `(${this.#ask(rewrite, needs, wanted)}, ${node.name})`);
      }
    }
  }

  #writeGuard(rewrite: Rewrite, node: AnyNode): void {
    if (node.type !== 'CallExpression' || nameOf(node.callee) !== GUARD) return;
    const needs = lazyBehind(this.shell, node);
    if (needs.length === 0) return;
    const opening = `(${this.#ask(rewrite, needs, this.#wantedFor(needs))}, `;
    rewrite.replace(node.start, node.callee.end + 1, opening);
  }

  #ask(rewrite: Rewrite, needs: Definition[], wanted: ChunkExpression): string {
    const required = this.table.expressionFor(
      needs.flatMap((each) => this.table.partition.chunkOf.get(each) ?? []),
    );
    rewrite.mention(VALUES).mention(required.name).mention(wanted.name);
    return `${VALUES}(${[...new Set([required.code, wanted.code])].join(', ')})`;
  }

  /** The rest of a lazy module is likely to be asked for next, so all of it is fetched. */
  #wantedFor(needs: Definition[]): ChunkExpression {
    const owners = new Set(needs.map(this.ownerOf));
    return this.table.expressionFor(
      [...owners].flatMap((owner): Chunk[] => this.table.partition.ofOwner.get(owner) ?? []),
    );
  }
}
