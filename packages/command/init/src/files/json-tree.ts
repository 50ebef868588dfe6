// JSON, and the JSON5 of .parcelrc, with the place of every value. Both are subsets of JavaScript's expressions.
import { parseExpressionAt, tokenizer, type AnyNode, type Node } from 'acorn';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export type JsonPath = (string | number)[];

export interface JsonNode {
  value: Json;
  start: number;
  end: number;
  /** Only in an object or an array. */
  members?: Member[];
}

export interface Member {
  key: string | number;
  /** In an object, this is where the key starts. */
  start: number;
  node: JsonNode;
}

/** Has the `pos` of acorn's own errors. */
function notJson({ start }: Pick<Node, 'start'>): Error {
  return Object.assign(new SyntaxError('This is not a JSON value'), { pos: start });
}

function memberOf(property: AnyNode): Member {
  if (property.type !== 'Property' || property.computed) throw notJson(property);
  const { key } = property;
  const name = key.type === 'Identifier' ? key.name : String(nodeOf(key).value);
  return { key: name, start: property.start, node: nodeOf(property.value) };
}

function nodeOf(node: AnyNode): JsonNode {
  const { start, end } = node;
  if (node.type === 'ObjectExpression') {
    const members = node.properties.map(memberOf);
    return {
      start,
      end,
      members,
      value: Object.fromEntries(members.map((each) => [each.key, each.node.value])),
    };
  }
  if (node.type === 'ArrayExpression') {
    const members = node.elements.map((element, key): Member => {
      if (!element) throw notJson(node);
      return { key, start: element.start, node: nodeOf(element) };
    });
    return { start, end, members, value: members.map((each) => each.node.value) };
  }
  if (node.type === 'UnaryExpression' && node.operator === '-')
    return { start, end, value: -Number(nodeOf(node.argument).value) };
  if (node.type !== 'Literal' || node.regex || node.bigint) throw notJson(node);
  return { start, end, value: node.value as Json };
}

/** Throws a SyntaxError, whose `pos` is the offset of the mistake. */
export function parseTree(text: string): JsonNode {
  const options = { ecmaVersion: 2020 } as const;
  const tree = nodeOf(parseExpressionAt(text, 0, options));
  const [extra] = tokenizer(text.slice(tree.end), options);
  if (extra) throw notJson({ start: tree.end + extra.start });
  return tree;
}

/** Of a key that is given twice, the last counts. */
export function memberAt(parent: JsonNode | undefined, key: string | number | undefined): Member | undefined {
  return parent?.members?.findLast((member) => member.key === key);
}

export function nodeAt(tree: JsonNode, path: JsonPath): JsonNode | undefined {
  return path.reduce<JsonNode | undefined>((node, key) => memberAt(node, key)?.node, tree);
}
