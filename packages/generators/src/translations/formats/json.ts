import type { Node } from 'jsonc-parser';
import type { TextFile } from '@elm-parcel/core/base';
import { entriesIn, readJson } from '../../input/json';
import { Budget } from '../../input/limits';
import { refuse, unlessRefused } from '../../input/refusal';
import type { Contents, Entry, Format } from './format';

function contentsOf(file: TextFile, tree: Node | undefined): Contents {
  const entries: Entry[] = [];
  const budget = new Budget(file);
  const visit = (parent: Node | undefined, prefix: string): void => {
    for (const { key: step, name, node, place } of entriesIn(file, parent)) {
      const key = prefix + step;
      budget.spend(key.length + (node.children ? 0 : node.length), name.offset);
      if (node.children) visit(node, `${key}.`);
      else if (node.type !== 'string' && node.type !== 'number')
        refuse(`The translation of "${key}" is not text.`, place());
      else entries.push({ key, text: String(node.value), file, offset: name.offset, length: name.length });
    }
  };
  visit(tree, '');
  return { entries, locale: entries.find(({ key }) => key === '@@locale')?.text };
}

export const json: Format = {
  read(file) {
    const read = readJson(file);
    return read.ok ? unlessRefused(() => contentsOf(file, read.value.tree)) : read;
  },
};
