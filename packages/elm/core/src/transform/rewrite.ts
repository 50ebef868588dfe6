import type { AnyNode, Program as Script } from 'acorn';
import { parseJavaScript, walk, type Definition } from '../program';
import { applyEdits, type Edit } from './edits';

/** Changes to one definition's text. It tracks what is mentioned, so that the result needs no parsing. */
export class Rewrite {
  readonly #edits: Edit[] = [];
  readonly #mentioned: string[] = [];
  readonly tree: Script;

  constructor(readonly original: Definition) {
    this.tree = parseJavaScript(original.code);
  }

  /** The node's text before any replacement. */
  textOf({ start, end }: AnyNode): string {
    return this.original.code.slice(start, end);
  }

  /** Ranges must not overlap. An empty range inserts, before any replacement that starts there. */
  replace(start: number, end: number, text: string): this {
    this.#edits.push({ start, end, text });
    return this;
  }

  /** Tells that a replacement added this name. */
  mention(name: string): this {
    this.#mentioned.push(name);
    return this;
  }

  result(): Definition {
    if (this.#edits.length === 0) return this.original;
    const references = new Set(this.#mentioned);
    walk(this.tree, (node) => {
      if (node.type === 'Identifier') references.add(node.name);
    });
    const code = applyEdits(this.original.code, this.#edits);
    return { ...this.original, code, references: [...references] };
  }
}
