import { parseLines, type Pair } from 'dot-properties';
import type { TextFile } from '@elm-parcel/core/base';
import { Budget } from '../../input/limits';
import { placeIn, refuse, unlessRefused } from '../../input/refusal';
import { withLineFeeds, type Contents, type Format } from './format';

/** The library would read it as the letter u, where Java refuses the file. */
const BROKEN_ESCAPE = /(?<!\\)(?:\\\\)*\\u(?![\da-fA-F]{4})/;

function contentsOf(file: TextFile): Contents {
  const budget = new Budget(file);
  const pairs = parseLines(file.text, true).filter((line) => line.type === 'PAIR') as Required<Pair>[];
  const entries = pairs.map(({ key, value, range: [offset, endOfKey, , end] }) => {
    budget.spend(key.length + value.length, offset);
    const broken = file.text.slice(offset, end).search(BROKEN_ESCAPE);
    if (broken !== -1)
      refuse(
        '"\\u" needs four hexadecimal digits after it.',
        placeIn(file, offset + broken, 2),
        'Write a backslash as "\\\\".',
      );
    return { key, text: value, file, offset, length: endOfKey - offset };
  });
  return { entries };
}

export const properties: Format = { read: (file) => unlessRefused(() => contentsOf(withLineFeeds(file))) };
