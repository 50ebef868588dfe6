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
import { indentationAt, indentationOf, lineEndingOf, splice, startOfLine, startsLine } from './layout';

const COMMA_AFTER_COMMENTS = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;
const COMMENTS_ON_THIS_LINE = /(?:[ \t]*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/))*/y;

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offset just after the comma that follows a member, if one does. */
function endOfComma(text: string, member: Member): number | undefined {
  return endOfMatch(COMMA_AFTER_COMMENTS, text, member.node.end);
}

/** Without an indentation, on one line. */
function print(text: string, value: Json, indentation?: string): string {
  if (indentation === undefined) return JSON.stringify(value);
  const lines = JSON.stringify(value, null, indentationOf(text)).split('\n');
  return lines.join(lineEndingOf(text) + indentation);
}

type PrintMember = (indentation?: string) => string;

function addFirst(text: string, parent: JsonNode, printMember: PrintMember): string {
  const outer = indentationAt(text, parent.start);
  const inner = outer + indentationOf(text);
  const ending = lineEndingOf(text);
  const close = parent.end - 1;
  const afterComments = text.slice(0, close).trimEnd().length;
  return splice(text, afterComments, close, `${ending}${inner}${printMember(inner)}${ending}${outer}`);
}

function addBefore(text: string, next: Member, printMember: PrintMember): string {
  if (!startsLine(text, next.start)) return splice(text, next.start, next.start, `${printMember()}, `);
  const indentation = indentationAt(text, next.start);
  const added = `${printMember(indentation)},${lineEndingOf(text)}${indentation}`;
  return splice(text, next.start, next.start, added);
}

function addAfter(text: string, last: Member, printMember: PrintMember): string {
  if (!startsLine(text, last.start)) return splice(text, last.node.end, last.node.end, `, ${printMember()}`);
  const indentation = indentationAt(text, last.start);
  const trailingComma = endOfComma(text, last);
  const end = trailingComma ?? last.node.end;
  const afterComments = endOfMatch(COMMENTS_ON_THIS_LINE, text, end) ?? end;
  const line = lineEndingOf(text) + indentation + printMember(indentation);
  if (trailingComma) return splice(text, afterComments, afterComments, `${line},`);
  return splice(splice(text, afterComments, afterComments, line), end, end, ',');
}

function add(text: string, parent: JsonNode, next: Member | undefined, printMember: PrintMember): string {
  if (next) return addBefore(text, next, printMember);
  const last = parent.members?.at(-1);
  return last ? addAfter(text, last, printMember) : addFirst(text, parent, printMember);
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
  return add(
    text,
    parent,
    next,
    (indentation) => `${JSON.stringify(key)}: ${print(text, value, indentation)}`,
  );
}

/** Adds an item to the end of a list. A value that is no list becomes its first item. */
export function appendItem(text: string, path: JsonPath, value: Json): string {
  const list = nodeAt(parseTree(text), path);
  if (!list) return setValue(text, path, [value]);
  if (Array.isArray(list.value))
    return add(text, list, undefined, (indentation) => print(text, value, indentation));
  return splice(text, list.start, list.end, `[${text.slice(list.start, list.end)}, ${print(text, value)}]`);
}

/** Cuts a stretch out, with its line if nothing else is on that. */
function cut(text: string, start: number, end: number): string {
  const restOfLine = /^[ \t]*(\r\n|\n|\r)?/.exec(text.slice(end)) ?? [''];
  const afterSpace = end + restOfLine[0].length;
  if (!restOfLine[1]) return splice(text, start, afterSpace);
  if (startsLine(text, start)) return splice(text, startOfLine(text, start), afterSpace);
  return splice(text, start, end);
}

/** Comments around the value stay. */
export function removeValue(text: string, path: JsonPath): string {
  const parent = nodeAt(parseTree(text), path.slice(0, -1));
  const member = memberAt(parent, path.at(-1));
  if (!member) return text;
  const ownComma = endOfComma(text, member);
  if (ownComma) return cut(splice(text, ownComma - 1, ownComma), member.start, member.node.end);

  const previous = parent?.members?.at(-2);
  const comma = previous && endOfComma(text, previous);
  if (!comma) return cut(text, member.start, member.node.end);
  const isOnlySpaceBetween = /^[ \t]*$/.test(text.slice(comma, member.start));
  if (isOnlySpaceBetween) return splice(text, comma - 1, member.node.end);
  return splice(cut(text, member.start, member.node.end), comma - 1, comma);
}
