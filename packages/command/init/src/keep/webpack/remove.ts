import { splice, startOfLine, startsLine } from '../../files/layout';
import { removeMember } from '../../files/list-edit';
import type { Item, Outline } from '../../files/outline';

/** Takes in the lines of comment just above an item, if they are about Elm. */
function startWithComment(outline: Outline, { first, start }: Item): number {
  const { text } = outline;
  const gap = text.slice(outline.endOf(first - 1), startOfLine(text, start));
  const [comment = ''] = /(?<=\n[ \t]*)(?:\/\/.*\r?\n[ \t]*)+$/.exec(gap) ?? [];
  const isAboutElm = startsLine(text, start) && /\belm\b/i.test(comment);
  return isAboutElm ? startOfLine(text, start) - comment.length : start;
}

/** Removes an item from the list that opens at a word. */
export function removeItem(outline: Outline, open: number, item: Item): string {
  const { text } = outline;
  const list = outline.listAt(open);
  const member = { start: startWithComment(outline, item), end: item.end };
  const rest = text.slice(list.start, member.start) + text.slice(member.end, list.end);
  return /^.[\s,]*.$/.test(rest)
    ? splice(text, list.start + 1, list.end - 1)
    : removeMember(text, list, member);
}
