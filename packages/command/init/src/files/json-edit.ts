// Edits of JSON and JSON5 that leave every other character as it is. jsonc-parser's edits lay the lines around a
// change out anew, drop comments beside a removed key, and do not read JSON5.
import {
  memberAt,
  nodeAt,
  parseTree,
  type Json,
  type JsonNode,
  type JsonPath,
  type Member,
} from './json-tree';
import { indentationOf, lineEndingOf, splice } from './layout';
import { addMember, removeMember, type List, type Span } from './list-edit';

function spanOf({ start, node }: Member): Span {
  return { start, end: node.end };
}

function listOf({ start, end, members = [] }: JsonNode): List {
  return { start, end, members: members.map(spanOf) };
}

/** Without an indentation, on one line. */
function print(text: string, value: Json, indentation?: string): string {
  if (indentation === undefined) return JSON.stringify(value);
  const lines = JSON.stringify(value, null, indentationOf(text)).split('\n');
  return lines.join(lineEndingOf(text) + indentation);
}

/** In an object whose keys are sorted, the member that a new key goes before. */
function nextInOrder({ members = [] }: JsonNode, key: string): Member | undefined {
  const compare = (a: string | number, b: string | number): number =>
    String(a).localeCompare(String(b), 'en');
  const isSorted = members.every((each, index) => compare(members[index - 1]?.key ?? '', each.key) <= 0);
  return isSorted ? members.find((each) => compare(each.key, key) > 0) : undefined;
}

/** Makes the objects on the way, if they are missing. A new key comes last, unless `keepsSorted` is set. */
export function setValue(text: string, path: JsonPath, value: Json, keepsSorted = false): string {
  const tree = parseTree(text);
  const existing = nodeAt(tree, path);
  if (existing) return splice(text, existing.start, existing.end, print(text, value));
  const key = String(path.at(-1));
  const parent = nodeAt(tree, path.slice(0, -1));
  if (!parent?.members || Array.isArray(parent.value))
    return setValue(text, path.slice(0, -1), { [key]: value });
  const next = keepsSorted ? nextInOrder(parent, key) : undefined;
  return addMember(
    text,
    listOf(parent),
    (indentation) => `${JSON.stringify(key)}: ${print(text, value, indentation)}`,
    next && spanOf(next),
  );
}

/** Adds an item to the end of a list. A value that is no list becomes its first item. */
export function appendItem(text: string, path: JsonPath, value: Json): string {
  const list = nodeAt(parseTree(text), path);
  if (!list) return setValue(text, path, [value]);
  if (Array.isArray(list.value))
    return addMember(text, listOf(list), (indentation) => print(text, value, indentation));
  return splice(text, list.start, list.end, `[${text.slice(list.start, list.end)}, ${print(text, value)}]`);
}

/** Comments around the value stay. */
export function removeValue(text: string, path: JsonPath): string {
  const parent = nodeAt(parseTree(text), path.slice(0, -1));
  const member = memberAt(parent, path.at(-1));
  return parent && member ? removeMember(text, listOf(parent), spanOf(member)) : text;
}
