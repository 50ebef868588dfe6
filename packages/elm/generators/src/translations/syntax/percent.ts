// Symfony's placeholders, `%name%`. Symfony replaces only the names that it is given, so there a percent sign is never
// mistaken. We have to tell from the text.
import { cutAt, type Part } from '../message';

const CANDIDATE = /%([\p{L}_][\p{L}\p{N}_.-]*)%/gu;

/** Each is tried on the text from the first percent sign on. */
const ONLY_TEXT = [
  // Percent-encoding: caf%C3%A9, and %e2%82%ac.
  /^%[A-F][\dA-F][^%]*%[\dA-F]{2}/,
  /^%[a-f]\d[^%]*%[\da-f]{2}/,
  // The letters of a date or printf format with something between them: %Y-%m, %d.%m, %Y年%m, %dT%H.
  /^%[A-Za-z][._\p{sc=Han}\p{sc=Hangul}-]%/u,
  /^%[A-Za-z]{2}%[HM](?![\p{L}%])/u,
  // The same, side by side: %Y%m%d, %H%M, %s%s. But %m%m is a number of minutes.
  /^(?!%([md])%\1)(?:%[YymdHIMSsbBaApzZ]){2,}(?![\p{L}%])/u,
  // printf's way to write a percentage.
  /^%[df]%%(?![\p{L}_]+%)/u,
  // No name ends like this.
  /^%[^%]*[.-]%/,
];

const LOOKAHEAD_CHARACTERS = 200;

function isEncodedCharacter(rest: string): boolean {
  const [run] = /^(?:%[89a-f][\da-f]){2,}/i.exec(rest) ?? [''];
  const [lead = ''] = Buffer.from(run.replaceAll('%', ''), 'hex').toString();
  return lead !== '' && lead !== '\uFFFD';
}

function isPlaceholder(text: string, index: number, name: string): boolean {
  const rest = text.slice(index, index + name.length + LOOKAHEAD_CHARACTERS);
  // Two percentages, in a language without spaces between its words.
  const followsNumber = /\p{N}/u.test(text.charAt(index - 1));
  if (followsNumber && /\p{N}$|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(name))
    return false;
  const followsEscape = /%[\da-f]{2}$/i.test(text.slice(Math.max(index - 3, 0), index));
  if (followsEscape && /^%[a-f][\da-f]%[\da-f]{2}/i.test(rest)) return false;
  return !isEncodedCharacter(rest) && !ONLY_TEXT.some((pattern) => pattern.test(rest));
}

export function percentParts(text: string): Part[] {
  if (!text.includes('%')) return [text];
  return cutAt(text, CANDIDATE, ({ 1: name = '', index }) =>
    isPlaceholder(text, index, name) ? { kind: 'value', variable: name } : undefined,
  );
}
