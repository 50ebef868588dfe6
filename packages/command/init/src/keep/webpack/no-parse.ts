// The loader's output needs no parsing, so many configs skip that. Ours has imports and exports.
import { Outline, type Item } from '../../files/outline';
import { removeItem } from './remove';

const ONLY_ELM = /^\/(\\?\.)?elm\$?\/i?$/;

export interface NoParse {
  start: number;
  /** What to remove, and the bracket that opens its list. Nothing if it is about other files too. */
  removal?: [open: number, item: Item];
}

export function findNoParse(outline: Outline): NoParse[] {
  const namesElm = ({ start, end }: Item): boolean =>
    /\belm\b(?!-stuff)/.test(outline.text.slice(start, end));
  const isOnlyElm = (first: number, last: number): boolean =>
    first === last && ONLY_ELM.test(outline.at(first));
  return outline.find('noParse', ':').flatMap((key): NoParse[] => {
    const [module, value] = [outline.parentOf(key), key + 2];
    const item = outline.itemsOf(module).find(({ first }) => first === key);
    if (!item || !namesElm(item)) return [];
    const isList = outline.at(value) === '[' && outline.closeOf(value) === item.last;
    const patterns = isList ? outline.itemsOf(value) : [{ ...item, first: value }];
    return patterns.filter(namesElm).map((each) => {
      if (!isOnlyElm(each.first, each.last)) return { start: each.start };
      return { start: each.start, removal: patterns.length === 1 ? [module, item] : [value, each] };
    });
  });
}

export function withoutNoParse(text: string): string {
  const outline = new Outline(text);
  const removal = findNoParse(outline).find((each) => each.removal)?.removal;
  return removal ? withoutNoParse(removeItem(outline, ...removal)) : text;
}
