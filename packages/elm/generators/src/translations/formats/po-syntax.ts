// The syntax of gettext's .po files. The libraries for it give no line numbers, and drop a repeated key in silence.
import { basename } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { placeIn, refuse } from '../../input/refusal';

export interface PoEntry {
  /** By keyword, such as `msgid` or `msgstr[1]`. */
  fields: Map<string, string>;
  flags: string[];
  /** Where `msgid` stands. */
  offset: number;
}

const FIELD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)?\s*((?:"(?:[^"\\]|\\.)*"\s*)*)$/s;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Octal and hexadecimal escapes are bytes, so a run of them is one piece of UTF-8. */
function unquote(strings: string): string {
  const joined = [...strings.matchAll(/"((?:[^"\\]|\\.)*)"/gs)].map(([, inside]) => inside).join('');
  return joined.replace(
    /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+)|\\(.)/gs,
    (_, run: string | undefined, letter: string) => {
      if (run === undefined) return ESCAPES[letter] ?? letter;
      const codes = run.split('\\').slice(1);
      return Buffer.from(
        codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8))),
      ).toString();
    },
  );
}

export function parsePo(file: TextFile): PoEntry[] {
  const entries: PoEntry[] = [];
  let flags: string[] = [];
  let lastKeyword = '';
  for (const match of file.text.matchAll(/\S[^\r\n]*/g)) {
    const [line] = match;
    const refuseLine = (reason: string): never =>
      refuse(
        `${basename(file.path)} is not a valid .po file: ${reason}.`,
        placeIn(file, match.index, line.length),
      );
    if (line.startsWith('#,'))
      flags.push(
        ...line
          .slice(2)
          .split(',')
          .map((flag) => flag.trim()),
      );
    // The flags before an obsolete entry are its own.
    if (line.startsWith('#~')) flags = [];
    if (line.startsWith('#')) continue;

    const [, keyword, strings = ''] =
      FIELD.exec(line) ?? refuseLine('a keyword or a closed string is expected');
    const startsEntry = keyword === 'msgctxt' || (keyword === 'msgid' && lastKeyword !== 'msgctxt');
    if (startsEntry) entries.push({ fields: new Map(), flags: flags.splice(0), offset: match.index });
    const entry = entries.at(-1) ?? refuseLine('msgid is expected');
    if (keyword !== undefined && entry.fields.has(keyword)) refuseLine(`${keyword} is given twice`);
    if (keyword === 'msgid') entry.offset = match.index;
    lastKeyword = keyword ?? lastKeyword;
    entry.fields.set(lastKeyword, (entry.fields.get(lastKeyword) ?? '') + unquote(strings));
  }
  return entries;
}
