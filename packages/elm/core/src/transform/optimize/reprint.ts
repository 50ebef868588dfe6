import type { AnyNode } from 'acorn';
import { childrenOf, isFunction } from '../../program';
import type { Survey } from './survey';

/** New code for a node, or nothing to leave it to the next rule. An expression must be able to stand where a call can. */
export type Rule<Node extends AnyNode = AnyNode> = (node: Node, reprint: Reprint) => string | undefined;

/** The rules for each type of node, in the order in which they are tried. */
export type Rules = { [Type in AnyNode['type']]?: Rule<Extract<AnyNode, { type: Type }>>[] };

const NO_RULES: Rule[] = [];

/** What rules can know and ask of the function around the node. */
export interface EnclosingFunction {
  /** How many of its temporary variables are in use at this node. */
  temporariesInUse: number;
  /** Those that it has to declare. */
  temporaries: Set<string>;
}

/**
 * Prints one definition anew. Unlike the edits of a `Rewrite`, rules nest: each asks for the code of the parts that it
 * keeps. It recurses, so the definition must have been flattened.
 */
export class Reprint {
  readonly code: string;
  /** The variables that the new code mentions. */
  readonly references = new Set<string>();
  /** Nothing at the top level. */
  enclosing: EnclosingFunction | undefined;

  constructor(
    readonly survey: Survey,
    readonly rules: Rules,
    /** What to put before a call that is made as the definition loads. */
    readonly loadingMark: string,
  ) {
    this.code = survey.definition.code;
  }

  mention(name: string): string {
    this.references.add(name);
    return name;
  }

  /** Code that can stand as an argument. */
  argument = (node: AnyNode): string =>
    node.type === 'SequenceExpression' ? `(${this.print(node)})` : this.print(node);

  call(callee: string, args: string[]): string {
    return this.#marked(`${callee}(${args.join(', ')})`);
  }

  print(node: AnyNode): string {
    if (node.type === 'Identifier') return this.mention(node.name);
    if (node.type === 'Literal') return this.code.slice(node.start, node.end);
    if (!isFunction(node)) return this.#byRules(node);
    const outer = this.enclosing;
    const own: EnclosingFunction = { temporariesInUse: 0, temporaries: new Set() };
    this.enclosing = own;
    const text = this.#byRules(node);
    this.enclosing = outer;
    if (own.temporaries.size === 0) return text;
    const end = text.lastIndexOf('}');
    return `${text.slice(0, end)}var ${[...own.temporaries].join(', ')}; ${text.slice(end)}`;
  }

  /** The code from `start` to `end` as it is, but for these nodes inside it, which are printed. */
  around(nodes: AnyNode[], start: number, end: number): string {
    let text = '';
    let copied = start;
    for (const node of nodes) {
      text += this.code.slice(copied, node.start) + this.print(node);
      copied = node.end;
    }
    return text + this.code.slice(copied, end);
  }

  #marked(call: string): string {
    return this.enclosing || call.startsWith(this.loadingMark) ? call : this.loadingMark + call;
  }

  #byRules(node: AnyNode): string {
    for (const rule of (this.rules[node.type] ?? NO_RULES) as Rule[]) {
      const text = rule(node, this);
      if (text !== undefined) return text;
    }
    const children = childrenOf(node);
    // For these the parser lists the parts in another order than the code has them.
    if (node.type === 'SwitchCase' || node.type === 'TemplateLiteral')
      children.sort((a, b) => a.start - b.start);
    const text = this.around(children, node.start, node.end);
    return node.type === 'CallExpression' ? this.#marked(text) : text;
  }
}
