// What a variable's requirement, a regular expression of PHP's, says about its values.

const ONLY_DIGITS = /^\^?(?:(?:\\d|\[\d-\d\])(?:[+*?]|\{\d+(?:,\d*)?\})?)+\$?$/;
const DIGIT_WITH_COUNT = /(?:\\d|\[\d-\d\])(?:([*?])|\{(\d+))?/g;

const LOOKAROUND = /\(\?<?[=!](?:\\.|\[(?:\\.|[^\]\\])*\]|[^()\\[]|\([^()]*\))*\)/g;
const ATOM = /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|\\[pPx]\{[^}]*\}|\\x[\da-fA-F]{2}|\\.|[./]/g;

/** The named classes that hold a slash. JavaScript has none, so each stands as a character that it holds. */
const HOLDS_SLASH =
  /^\[:(ascii|graph|print|punct|\^(?!ascii|graph|print|punct)\w+):\]$|^\\p\{(P|Po|Any)\}$|^\\P\{(?!P\}|Po\})/;

export function allowsOnlyDigits(requirement: string): boolean {
  return ONLY_DIGITS.test(requirement);
}

/** For a requirement that allows only digits. */
export function fewestDigits(requirement: string): number {
  const counts = [...requirement.matchAll(DIGIT_WITH_COUNT)].map(([, optional, count = '1']) =>
    optional ? 0 : Number(count),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

function matchesSlash(atom: string): boolean {
  const source = atom
    .replace(/\[:\^?\w+:\]|\\[pP]\{[^}]*\}/g, (named) => (HOLDS_SLASH.test(named) ? '/' : 'a'))
    .replace(/\\x\{([\da-fA-F]{1,4})\}/g, (_, code: string) => `\\u${code.padStart(4, '0')}`)
    .replace(/^(\[\^?)\]/, '$1\\]');
  try {
    return new RegExp(`^${source}$`).test('/');
  } catch {
    return false;
  }
}

export function allowsSlash(requirement: string): boolean {
  return requirement.replace(LOOKAROUND, '').match(ATOM)?.some(matchesSlash) ?? false;
}
