// A file that is not Unicode is read in silence only where its encoding is certain.
import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import type { Inputs, Problem, TextFile } from '@elm-parcel/core/base';
import { placeIn, refuse } from './refusal';

export interface EncodingClues {
  /** The encoding that the file itself names. */
  declared?: string;
  language?: string;
}

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** The languages whose old files are in Windows-1252, or in the Latin-1 that it extends. */
const WESTERN = new Set(
  'af br ca da de en es eu fi fo fr ga gd gl id is it lb ms nb nl nn no oc pt rm sq sv sw'.split(' '),
);

/** From 0x80 on. Some releases of Node 20 decode these as Latin-1's control characters. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';

/** Signs that Western texts seldom have, and that are letters in Central European encodings. */
const RARE_SIGN = /[^\0-\x7fÀ-ÿœŒ€‚„…‘’“”•–—™\u00a0¡£§©ª«\u00ad®°²³´µ·º»½¿]/;

/** What other encodings look like when they are read as Windows-1252. */
const NOT_WESTERN = [
  /[^\0-\x7f\u00a0-ÿœŒ€‚„…‘’“”•–—™]/,
  // A word of another alphabet.
  /[À-ÿ]{4}/,
  // A letter of a DOS or Mac code page.
  /[a-z][€‚„“”•™£§©®][a-z]/,
  // Some UTF-8 among the rest.
  /[ÂÃ][^\0-\x7fÀ-ÿ]|â€/,
];

function asWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

function decodeAs(file: TextFile, declared: string): string {
  const name = basename(file.path);
  const place = placeIn(file, Math.max(file.text.indexOf(declared), 0), declared.length);
  let decoder;
  try {
    decoder = new TextDecoder(declared);
  } catch {
    refuse(`${name} names the encoding "${declared}", which is not known.`, place, SAVE_AS_UTF8);
  }
  const text =
    decoder.encoding === 'windows-1252'
      ? asWindows1252(file.text)
      : decoder.decode(Buffer.from(file.text, 'latin1'));
  const wrong = text.indexOf('\uFFFD');
  if (wrong === -1) return text;
  refuse(
    `${name} says that it is ${declared}, but this is not.`,
    placeIn({ ...file, text }, wrong),
    SAVE_AS_UTF8,
  );
}

function checkUnicode(inputs: Inputs, file: TextFile): void {
  const name = basename(file.path);
  const zero = file.encoding === 'UTF-16' ? file.text.indexOf('\0') : -1;
  if (zero !== -1) refuse(`${name} is UTF-32, or is not text.`, { file: file.path }, SAVE_AS_UTF8);
  const wrong = file.encoding === 'UTF-8 with a byte order mark (BOM)' ? file.text.indexOf('\uFFFD') : -1;
  if (wrong !== -1 && !isUtf8(inputs.fs.readFileSync(file.path)))
    refuse(`${name} starts as UTF-8, but this is in another encoding.`, placeIn(file, wrong), SAVE_AS_UTF8);
}

/** Gives the file with its true text. Core has read all that is not Unicode as Latin-1, which loses no byte. */
export function decodeInput(
  inputs: Inputs,
  file: TextFile,
  { declared, language }: EncodingClues,
  warnings: Problem[],
): TextFile {
  if (file.encoding !== 'Latin-1') {
    checkUnicode(inputs, file);
    return file;
  }
  if (declared !== undefined) return { ...file, text: decodeAs(file, declared) };
  const text = asWindows1252(file.text);
  const mayBeWestern = language === undefined || WESTERN.has(language);
  if (mayBeWestern && !NOT_WESTERN.some((pattern) => pattern.test(text))) {
    const message = `${basename(file.path)} is not UTF-8, so it is read as Windows-1252.`;
    if (language === undefined || RARE_SIGN.test(text))
      warnings.push({ tag: 'generate', message, places: [{ file: file.path }], hints: [SAVE_AS_UTF8] });
    return { ...file, text };
  }

  const asUtf8 = { ...file, text: Buffer.from(file.text, 'latin1').toString() };
  refuse(
    `${basename(file.path)} is not UTF-8. It is in an older encoding, such as Windows-1251 or GBK, and does not say which.`,
    placeIn(asUtf8, asUtf8.text.indexOf('\uFFFD')),
    SAVE_AS_UTF8,
  );
}
