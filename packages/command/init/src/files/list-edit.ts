// Adds and removes the members of an object or an array, in JSON or in JavaScript. The rest of the text stays.
import { indentationAt, indentationOf, lineEndingOf, splice, startOfLine, startsLine } from './layout';

export interface Span {
  start: number;
  end: number;
}

/** It spans its brackets. A member of an object starts at its key. */
export interface List extends Span {
  members: Span[];
}

const COMMA_AFTER_COMMENTS = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;
const COMMENTS_ON_THIS_LINE = /(?:[ \t]*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/))*/y;

function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offset just after the comma that follows a member, if one does. */
function endOfComma(text: string, member: Span): number | undefined {
  return endOfMatch(COMMA_AFTER_COMMENTS, text, member.end);
}

/** Without an indentation, on one line. */
type PrintMember = (indentation?: string) => string;

function addFirst(text: string, parent: List, printMember: PrintMember): string {
  const outer = indentationAt(text, parent.start);
  const inner = outer + indentationOf(text);
  const ending = lineEndingOf(text);
  const close = parent.end - 1;
  const afterComments = text.slice(0, close).trimEnd().length;
  return splice(text, afterComments, close, `${ending}${inner}${printMember(inner)}${ending}${outer}`);
}

function addBefore(text: string, next: Span, printMember: PrintMember): string {
  if (!startsLine(text, next.start)) return splice(text, next.start, next.start, `${printMember()}, `);
  const indentation = indentationAt(text, next.start);
  const added = `${printMember(indentation)},${lineEndingOf(text)}${indentation}`;
  return splice(text, next.start, next.start, added);
}

function addAfter(text: string, last: Span, printMember: PrintMember): string {
  if (!startsLine(text, last.start)) return splice(text, last.end, last.end, `, ${printMember()}`);
  const indentation = indentationAt(text, last.start);
  const trailingComma = endOfComma(text, last);
  const end = trailingComma ?? last.end;
  const afterComments = endOfMatch(COMMENTS_ON_THIS_LINE, text, end) ?? end;
  const line = lineEndingOf(text) + indentation + printMember(indentation);
  if (trailingComma) return splice(text, afterComments, afterComments, `${line},`);
  return splice(splice(text, afterComments, afterComments, line), end, end, ',');
}

/** It goes last, unless `next` is given. */
export function addMember(text: string, parent: List, printMember: PrintMember, next?: Span): string {
  if (next) return addBefore(text, next, printMember);
  const last = parent.members.at(-1);
  return last ? addAfter(text, last, printMember) : addFirst(text, parent, printMember);
}

/** Cuts a stretch out, with its line if nothing else is on that. */
function cut(text: string, start: number, end: number): string {
  const restOfLine = /^[ \t]*(\r\n|\n|\r)?/.exec(text.slice(end)) ?? [''];
  const afterSpace = end + restOfLine[0].length;
  if (!restOfLine[1]) return splice(text, start, afterSpace);
  if (startsLine(text, start)) return splice(text, startOfLine(text, start), afterSpace);
  return splice(text, start, end);
}

/** Comments around the member stay. */
export function removeMember(text: string, { members }: List, member: Span): string {
  const ownComma = endOfComma(text, member);
  if (ownComma) return cut(splice(text, ownComma - 1, ownComma), member.start, member.end);

  const previous = members.at(-2);
  const comma = previous && endOfComma(text, previous);
  if (!comma) return cut(text, member.start, member.end);
  const isOnlySpaceBetween = /^[ \t]*$/.test(text.slice(comma, member.start));
  if (isOnlySpaceBetween) return splice(text, comma - 1, member.end);
  return splice(cut(text, member.start, member.end), comma - 1, comma);
}
