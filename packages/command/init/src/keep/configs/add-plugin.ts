import { splice } from '../../files/layout';
import { addMember } from '../../files/list-edit';
import type { Item, Outline } from '../../files/outline';

function addToArray(outline: Outline, open: number, call: string): string {
  const list = outline.listAt(open);
  const isBare = outline.text.slice(list.start + 1, list.end - 1).trim() === '';
  return isBare
    ? splice(outline.text, list.start, list.end, `[${call}]`)
    : addMember(outline.text, list, () => call);
}

function addToValue(outline: Outline, { first, last, end }: Item, call: string): string | undefined {
  const { text } = outline;
  if (first === last) return splice(text, end, end, `: [...plugins, ${call}]`);
  const value = first + 2;
  if (outline.at(first + 1) !== ':') return undefined;
  if (value === last && outline.words[value]?.kind === 'name' && outline.at(value) !== 'undefined')
    return splice(text, outline.startOf(value), end, `[...${outline.at(value)}, ${call}]`);
  if (outline.at(value) !== '[') return undefined;
  const close = outline.closeOf(value);
  const isKept =
    close === last ||
    /^(\.(filter|concat|flat)$|as|satisfies)/.test(outline.at(close + 1) + outline.at(close + 2));
  return isKept ? addToArray(outline, value, call) : undefined;
}

/** Adds a call to the "plugins" of the object that opens at a word. Gives nothing if those are computed. */
export function addPlugin(outline: Outline, config: number, call: string): string | undefined {
  // A spread may bring plugins of its own, and the last list wins.
  const last = outline.itemsOf(config).findLast((item) => ['plugins', '...'].includes(outline.keyOf(item)));
  if (!last) return addMember(outline.text, outline.listAt(config), () => `plugins: [${call}]`);
  return outline.keyOf(last) === 'plugins' ? addToValue(outline, last, call) : undefined;
}

/** The first word at which the script may put another list in the place of a config's plugins. */
export function findReplacedPlugins(outline: Outline): number | undefined {
  const isInAssign = (object: number): boolean =>
    outline.at(outline.parentOf(object) - 1) === 'assign' && outline.at(object - 1) === ',';
  const spreadsOther = (object: number): boolean =>
    outline.itemsOf(object).some((item) => outline.keyOf(item) === '...');
  const readsOther = (index: number, end: number): boolean =>
    outline.find('.', 'plugins').some((dot) => dot > index && dot < end);

  return outline.find('plugins').find((index) => {
    if (outline.at(index - 1) === '.') {
      const sameObject = outline.find(outline.at(index - 2), '.', 'plugins');
      // As in `a.plugins = a.plugins.concat(…)` and `a.plugins = [...a.plugins, …]`.
      return outline.at(index + 1) === '=' && !sameObject.some((each) => each > index && each <= index + 4);
    }
    const object = outline.parentOf(index);
    const item = outline.at(object) === '{' && outline.itemsOf(object).find(({ first }) => first === index);
    return item && (isInAssign(object) || spreadsOther(object)) && !readsOther(index, item.last);
  });
}
