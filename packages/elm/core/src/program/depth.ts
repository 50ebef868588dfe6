// How deeply code nests, as it matters to the tools that recurse over it.
import type { AnyNode } from 'acorn';
import { memoByIdentity } from '../base';
import type { Definition } from './definition';
import { childrenOf, walk } from './syntax';

/** Each access in `a.b.c` can double the time that a bundler needs for it. Thirty of them then take a minute. */
const DEPTH_OF_CHAINED_ACCESS = 10;

export function isExpression(node: AnyNode): boolean {
  return node.type.endsWith('Expression');
}

/** What a node adds to the depth of everything in it. */
export function depthAddedBy(node: AnyNode): number {
  if (node.type === 'MemberExpression' && node.object.type === 'MemberExpression')
    return DEPTH_OF_CHAINED_ACCESS;
  const branches = ['IfStatement', 'SwitchStatement', 'WhileStatement'].includes(node.type);
  return branches || isExpression(node) ? 1 : 0;
}

/** For each node, the depth of the deepest code in it. */
export function depthsIn(tree: AnyNode): Map<AnyNode, number> {
  const parentsFirst: AnyNode[] = [];
  walk(tree, (node) => {
    parentsFirst.push(node);
  });
  const depths = new Map<AnyNode, number>();
  for (const node of parentsFirst.reverse()) {
    const inside = childrenOf(node).reduce((deepest, child) => Math.max(deepest, depths.get(child) ?? 0), 0);
    depths.set(node, inside + depthAddedBy(node));
  }
  return depths;
}

/** What is known about the text between one pair of brackets. */
interface Level {
  deepest: number;
  /** The depth of the term that is being read, such as `f(x).a.b`. */
  term: number;
  endsInAccess: boolean;
}

/** A quote in a regular expression opens no string, so it must not hide more than the rest of its line. */
function endOfString(code: string, opening: number): number {
  const quote = code[opening];
  const isEnd = (at: number): boolean => code[at] === quote || (code[at] === '\n' && quote !== '`');
  let at = opening + 1;
  while (at < code.length && !isEnd(at)) at += code[at] === '\\' ? 2 : 1;
  return at;
}

/** The slash itself, if it starts no comment. Forks of Elm print handwritten code among the definitions. */
function endOfComment(code: string, slash: number): number {
  const next = code[slash + 1];
  if (next !== '/' && next !== '*') return slash;
  const closing = next === '/' ? '\n' : '*/';
  const at = code.indexOf(closing, slash + 2);
  return at === -1 ? code.length : at + closing.length - 1;
}

/**
 * The depth of what the compiler printed, counted in brackets and accesses, without parsing it. The compiler
 * brackets nearly everything, so the depth of the tree is at most twice this.
 */
export function estimateDepth(code: string, depthOfChainedAccess = 1): number {
  const outer: Level[] = [];
  let level: Level = { deepest: 0, term: 0, endsInAccess: false };
  for (let at = 0; at < code.length; at++) {
    switch (code[at]) {
      case "'":
      case '"':
      case '`':
        at = endOfString(code, at);
        continue;
      case '/':
        at = endOfComment(code, at);
        continue;
      case '(':
      case '[':
      case '{':
        outer.push(level);
        level = { deepest: 0, term: 0, endsInAccess: false };
        continue;
      // The debugger's metadata and the tree of mains have no spaces.
      case ',':
      case ':':
      case ';':
      case ' ':
      case '\n':
        level.term = 0;
        level.endsInAccess = false;
        continue;
      case ')':
      case ']':
      case '}': {
        const inside = level.deepest;
        level = outer.pop() ?? level;
        level.term = Math.max(level.term, inside) + 1;
        level.endsInAccess = false;
        break;
      }
      case '.':
        level.term += level.endsInAccess ? depthOfChainedAccess : 1;
        level.endsInAccess = true;
        break;
      default:
        continue;
    }
    level.deepest = Math.max(level.deepest, level.term);
  }
  return level.deepest;
}

/** At least half of what `depthsIn` would find. */
export const estimatedDepthOf = memoByIdentity(({ code }: Definition): number =>
  estimateDepth(code, DEPTH_OF_CHAINED_ACCESS / 2),
);
