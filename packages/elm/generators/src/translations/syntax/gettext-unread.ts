// A flag such as qt-format says that a message has placeholders. Those that we do not read are left as text.
import type { GettextFacts } from '../formats/format';
import type { Syntax } from '../message';

const PERCENT = /%%|%\{[^{}\s]+\}|%[(<][^\s()<>]+[)>]\w?|%[-+#'.*:$|]*[\w@](?:[\d.*:$]*\w)?|(?<!\d)% [dis]\b/;
const BRACES = /\{[^{}]*\}|\{\{|\}\}/;
const TILDE = /~\S/;
const DOLLAR = /\$(?:\w+|\{[^{}]+\})/;

/** By the language in the flag. */
const PATTERNS: [languages: RegExp, patterns: RegExp[]][] = [
  [/^(c\+\+|csharp|java|rust|.*-brace)$/, [BRACES]],
  [/^(lisp|scheme)$/, [TILDE]],
  [/^sh$/, [DOLLAR]],
  [/^(c|objc|php|python|javascript|perl|ruby|lua|awk|qt.*|kde.*|.*-printf|.*-internal)$/, [PERCENT]],
];

/** gettext keeps gaining languages. */
const OF_ANY_LANGUAGE = [PERCENT, DOLLAR, BRACES, TILDE];

/** Without a flag, %d is the day if a date's other letters are there. */
const UNFLAGGED = /(?<![\w%])%(?:\d+\$)?\d*(?:\.\d+)?(?:ll?|z)?[dfisu@](?![\w%])/;
const DATE = /%[YymBb]/;

function firstMatch(texts: string[], patterns: RegExp[]): string | undefined {
  return patterns.flatMap((pattern) => texts.flatMap((text) => pattern.exec(text)?.[0] ?? []))[0];
}

export function findUnreadPlaceholder(
  texts: string[],
  { formatFlags }: GettextFacts,
  syntax: Syntax,
): { written: string; hint: string } | undefined {
  for (const flag of formatFlags.filter((each) => !/^(no|impossible)-/.test(each))) {
    const language = flag.replace(/^possible-|-format$/g, '');
    const patterns = PATTERNS.find(([languages]) => languages.test(language))?.[1] ?? OF_ANY_LANGUAGE;
    // In ICU, braces that are left were quoted on purpose.
    const written = firstMatch(
      texts,
      patterns.filter((pattern) => syntax !== 'icu' || pattern !== BRACES),
    );
    const way = syntax === 'icu' ? 'as {name}' : 'as %s or %d, with the flag c-format';
    if (written) return { written, hint: `This placeholder of ${flag} is not read. Write it ${way}.` };
  }
  if (formatFlags.length > 0 || texts.some((text) => DATE.test(text))) return undefined;
  const written = firstMatch(texts, [UNFLAGGED]);
  const way = syntax === 'icu' ? 'write it as {name}' : 'give the entry the flag c-format';
  return written ? { written, hint: `If it is a placeholder, ${way}.` } : undefined;
}
