// A minifier moves a function that is called once to where it is called. A long chain of such functions becomes
// one nest that no engine can load. It leaves `Object(function …)` alone, which is the same function.
import type { AnyNode } from 'acorn';
import {
  estimatedDepthOf,
  helperArity,
  initializerOf,
  walk,
  type Definition,
  type Program,
} from '../../program';
import { Rewrite } from '../rewrite';

const MAX_INLINED_DEPTH = 300;
const MAX_LOCAL_FUNCTIONS = 100;

function pin(rewrite: Rewrite, { start, end }: AnyNode): Rewrite {
  return rewrite.replace(start, start, 'Object(').replace(end, end, ')');
}

function pinLocalFunctions(definition: Definition): Definition {
  if (definition.code.split(' = function (').length <= MAX_LOCAL_FUNCTIONS) return definition;
  const rewrite = new Rewrite(definition);
  walk(rewrite.tree, (node) => {
    if (node.type === 'VariableDeclarator' && node.init?.type === 'FunctionExpression')
      pin(rewrite, node.init);
  });
  return rewrite.result();
}

/** Nothing if the definition is no function. */
function pinWhole(definition: Definition): Definition | undefined {
  const rewrite = new Rewrite(definition);
  const value = initializerOf(rewrite.tree.body[0]);
  if (!value || (value.type !== 'FunctionExpression' && !helperArity(value, 'F'))) return undefined;
  return { ...pin(rewrite, value).result(), role: { kind: 'other' } };
}

/** How many other definitions mention each name. */
function countMentions(definitions: Definition[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { names, references } of definitions) {
    for (const name of references) if (!names.includes(name)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

/** Breaks the chains that a minifier could inline too deeply. */
export function limitInlining(program: Program): Program {
  const mentions = countMentions(program.definitions);
  // For each name that is mentioned once, the depth of its code with everything inlined that can be.
  const inlinedDepths = new Map<string, number>();
  const definitions = program.definitions.map((original) => {
    if (!original.origin) return original;
    const definition = pinLocalFunctions(original);
    const [name = ''] = definition.names;
    if (mentions.get(name) !== 1) return definition;
    const inside = definition.references.reduce(
      (most, each) => Math.max(most, inlinedDepths.get(each) ?? 0),
      0,
    );
    const depth = inside + estimatedDepthOf(original);
    const pinned = depth > MAX_INLINED_DEPTH ? pinWhole(definition) : undefined;
    if (!pinned) inlinedDepths.set(name, depth);
    return pinned ?? definition;
  });
  return { ...program, definitions };
}
