import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import type { FilePath } from './names';
import { placeAt, type Problem } from './problem';

export type Encoding = 'UTF-8' | 'UTF-8 with a byte order mark (BOM)' | 'UTF-16' | 'Latin-1';

export interface Decoded {
  /** Without a byte order mark. */
  text: string;
  encoding: Encoding;
}

function decodeUtf16(bytes: Buffer, bigEndian: boolean): Decoded {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (bigEndian ? whole.swap16() : whole).toString('utf16le');
  return { text: text.replace(/^\uFEFF/, ''), encoding: 'UTF-16' };
}

export function decode({ buffer, byteOffset, length }: Uint8Array): Decoded {
  const bytes = Buffer.from(buffer, byteOffset, length);
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return { text: bytes.toString('utf8', 3), encoding: 'UTF-8 with a byte order mark (BOM)' };
  }
  // Without a mark, UTF-16 shows by the zero byte in its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decodeUtf16(bytes, false);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decodeUtf16(bytes, true);
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: 'UTF-8' };
  return { text: bytes.toString('latin1'), encoding: 'Latin-1' };
}

/** For a file that another tool reads itself. */
export function encodingProblem(
  { path, text, encoding }: Decoded & { path: FilePath },
  reader = 'Elm',
): Problem {
  const firstAccent = text.search(/[\u0080-\u00ff]/);
  return {
    tag: 'encoding',
    message: `${basename(path)} is saved as ${encoding}, but ${reader} reads only plain UTF-8.`,
    places: [encoding === 'Latin-1' ? placeAt(path, text, firstAccent, 1) : { file: path }],
    hints: ['Save the file as UTF-8 without a byte order mark.'],
  };
}
