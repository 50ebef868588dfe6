import type { AnyNode, Program as Script } from 'acorn';
import { messageOf } from '../problem';
import type { Definition } from './definition';
import { parseJavaScript, walk } from './syntax';

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Changes to one definition's text. It tracks what is mentioned, so that the result needs no parsing. */
export class Rewrite {
  readonly #edits: Edit[] = [];
  readonly #dropped = new Set<AnyNode>();
  readonly #mentioned: string[] = [];

  private constructor(
    readonly original: Definition,
    readonly tree: Script,
  ) {}

  /** Nothing if the definition is nested too deeply to be parsed. */
  static of(definition: Definition): Rewrite | undefined {
    try {
      return new Rewrite(definition, parseJavaScript(definition.code));
    } catch (error) {
      if (/stack (space|size)/.test(messageOf(error))) return undefined;
      throw error;
    }
  }

  /** Ranges must not overlap. An empty range inserts, before any replacement that starts there. */
  replace(start: number, end: number, text: string): this {
    this.#edits.push({ start, end, text });
    return this;
  }

  /** Tells that a replacement removed these identifiers. */
  drop(...identifiers: AnyNode[]): this {
    for (const identifier of identifiers) this.#dropped.add(identifier);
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
      if (node.type === 'Identifier' && !this.#dropped.has(node)) references.add(node.name);
    });
    const { code } = this.original;
    const pieces: string[] = [];
    let copied = 0;
    for (const { start, end, text } of this.#edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      pieces.push(code.slice(copied, start), text);
      copied = end;
    }
    return { ...this.original, code: [...pieces, code.slice(copied)].join(''), references: [...references] };
  }
}
