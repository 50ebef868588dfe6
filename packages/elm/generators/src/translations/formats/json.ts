import type { Node } from 'jsonc-parser';
import type { TextFile } from '@elm-parcel/core/base';
import { entriesIn, readJson } from '../../input/json';
import { Budget } from '../../input/limits';
import { refuse, unlessRefused } from '../../input/refusal';
import type { Contents, Entry, Format } from './format';

function contentsOf(file: TextFile, tree: Node | undefined, isMetadata: (key: string) => boolean): Contents {
  const entries: Entry[] = [];
  const budget = new Budget(file);
  const visit = (parent: Node | undefined, prefix: string): void => {
    for (const { key: step, name, node, place } of entriesIn(file, parent)) {
      if (isMetadata(step)) continue;
      const key = prefix + step;
      budget.spend(key.length + (node.children ? 0 : node.length), name.offset);
      if (node.children) visit(node, `${key}.`);
      else if (node.type !== 'string' && node.type !== 'number')
        refuse(`The translation of "${key}" is not text.`, place());
      else entries.push({ key, text: String(node.value), file, offset: name.offset, length: name.length });
    }
  };
  visit(tree, '');
  const header = entriesIn(file, tree).find(({ key }) => key === '@@locale')?.node;
  return { entries, locale: header?.type === 'string' ? String(header.value) : undefined };
}

function jsonFormat(isMetadata: (key: string) => boolean): Format {
  return {
    read(file) {
      const read = readJson(file);
      return read.ok ? unlessRefused(() => contentsOf(file, read.value.tree, isMetadata)) : read;
    },
  };
}

export const json = jsonFormat(() => false);

/** `@hello` describes the message `hello`, and `@@author` the file. */
export const arb = jsonFormat((key) => key.startsWith('@'));
