// Once the minifier has inlined one of these kernel functions, it converts a literal by Rust's rules: "inf" is a
// number, a final sigma is lowered like any other, and letters change case by its own version of Unicode.
import type { AnyNode } from 'acorn';
import { nameOf, walk, type Definition } from '../../program';
import { Rewrite } from '../rewrite';

export function isConversion({ names: [name = ''] }: Definition): boolean {
  return /^_(?:String|Char)_to(?:Upper|Lower|Float)$/.test(name);
}

/** The `text` in `+text`, `text.toUpperCase` or `text.toLowerCase`. */
function convertedBy(node: AnyNode): AnyNode | undefined {
  if (node.type === 'UnaryExpression') return node.operator === '+' ? node.argument : undefined;
  const changesCase = node.type === 'MemberExpression' && /^to\w+Case$/.test(nameOf(node.property) ?? '');
  return changesCase ? node.object : undefined;
}

export function hideConversion(definition: Definition): Definition {
  const rewrite = new Rewrite(definition);
  walk(rewrite.tree, (node) => {
    const text = convertedBy(node);
    if (text?.type === 'Identifier') rewrite.replace(text.end, text.end, '.concat()');
  });
  return rewrite.result();
}
