// "debug" and "optimize" often depend on the mode. So their code moves into the plugin's argument, where it still runs.
import type { AnyNode } from 'acorn';

export const SWITCHES = ['debug', 'optimize'];

function isBoolean(node: AnyNode): boolean {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'boolean';
    case 'UnaryExpression':
      return node.operator === '!';
    case 'BinaryExpression':
      return /^[=!]==?$/.test(node.operator);
    case 'LogicalExpression':
      return isBoolean(node.left) && isBoolean(node.right);
    case 'ConditionalExpression':
      return isBoolean(node.consequent) && isBoolean(node.alternate);
    default:
      return false;
  }
}

/** The loader takes any value for true or false, and the plugin only those two. */
function asBoolean(text: string, node: AnyNode): string {
  const code = text.slice(node.start, node.end);
  return isBoolean(node) ? code : `Boolean(${code})`;
}

/** The code of an object with those that the loader's query or options give. It is empty if they give none. */
export function switchesOf(
  text: string,
  query: string,
  optionOf: (key: string) => AnyNode | undefined,
): string {
  const inQuery = new URLSearchParams(query.replaceAll(',', '&'));
  const members = SWITCHES.flatMap((key) => {
    const option = optionOf(key);
    if (option) return `${key}: ${asBoolean(text, option)}`;
    if (inQuery.has(key)) return `${key}: ${inQuery.get(key) !== 'false'}`;
    // The parser reads the sign of "+debug" as a space.
    return inQuery.has(` ${key}`) || inQuery.has(`-${key}`) ? `${key}: ${!inQuery.has(`-${key}`)}` : [];
  });
  return members.length === 0 ? '' : `{ ${members.join(', ')} }`;
}
