import type { CallExpression } from 'acorn';
import type { GeneratedName } from '../../base';
import {
  helperArity,
  initializerOf,
  isCompilerName,
  nameOf,
  synthetic,
  type Definition,
  type Links,
} from '../../program';
import type { Rewrite } from '../rewrite';

/** The name of the function that takes all arguments at once. It is free, as no Elm name ends in a dollar sign. */
function uncurriedName(name: GeneratedName): GeneratedName {
  return `${name}$`;
}

/** The curried function that a name stands for, through any aliases. */
function curriedFunction(
  links: Links,
  name: string | undefined,
): { name: GeneratedName; arity: number } | undefined {
  for (const seen = new Set<string>(); name && isCompilerName(name) && !seen.has(name);) {
    seen.add(name);
    const shape = links.constant(name)?.shape;
    if (shape?.kind === 'curried') return { name, arity: shape.arity };
    name = shape?.kind === 'alias' ? shape.of : undefined;
  }
  return undefined;
}

/** `A2(f, a, b)` becomes `f$(a, b)`. Over-application stays as it is, which keeps the order of evaluation. */
export function callDirectly(rewrite: Rewrite, call: CallExpression, links: Links): void {
  const arity = helperArity(call, 'A');
  const [callee, first] = call.arguments;
  const target = arity ? curriedFunction(links, nameOf(callee)) : undefined;
  if (!callee || !first || !target || target.arity !== arity || call.arguments.length !== arity + 1) return;
  const name = uncurriedName(target.name);
  const { code } = rewrite.original;
  // Up to the comma rather than the argument, whose range leaves out any parentheses around it.
  const end = code.indexOf(',', callee.end) + 1;
  if (code.slice(callee.end, end).trim() !== ',') return;
  rewrite.replace(call.start, end, `${name}(`).drop(call.callee, callee).mention(name);
}

/**
 * Makes `var f = F2(function…)` define `f$`, the plain function, and returns the definition of `f`
 * in terms of that. Pruning drops whichever of the two goes unused.
 */
export function separateWrapper(
  rewrite: Rewrite,
  links: Links,
): [plain: GeneratedName, Definition] | undefined {
  const { names, code, origin, shape } = rewrite.original;
  const [name] = names;
  const call = initializerOf(rewrite.tree.body[0]);
  if (!name || shape.kind !== 'curried' || call?.type !== 'CallExpression' || !curriedFunction(links, name)) {
    return undefined;
  }
  const plain = uncurriedName(name);
  const helper = `F${shape.arity}`;
  const [statement] = rewrite.tree.body;
  const declared =
    statement?.type === 'VariableDeclaration' ? statement.declarations.map(({ id }) => id) : [];
  rewrite.replace(0, code.indexOf('(', call.callee.end), `var ${plain} = `).drop(call.callee, ...declared);
  const wrapper = `var ${name} = /*#__PURE__*/ ${helper}(${plain});`;
  return [plain, synthetic(name, wrapper, { references: [helper, plain], origin, shape })];
}
