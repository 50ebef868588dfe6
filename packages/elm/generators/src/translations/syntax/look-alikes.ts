// Placeholders of another syntax than the chosen one would be shown as they are written.
import type { Part, Reading, Syntax } from '../message';
import { quote } from '../notices';
import { findUnreadPlaceholder } from './gettext-unread';
import { percentParts } from './percent';

interface LookAlike {
  name: string;
  /** The syntaxes in which it is no mistake, the one to suggest first. */
  syntaxes: Syntax[];
  isIn(text: string): boolean;
}

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);

const LOOK_ALIKES: LookAlike[] = [
  {
    name: "a message of Symfony's Validator",
    syntaxes: ['symfony-validator', 'i18next'],
    isIn: matches(/\{\{ [\w.-]+ \}\}/),
  },
  {
    name: 'i18next',
    syntaxes: ['i18next'],
    isIn: matches(/\{\{-? ?[\p{L}_][\p{L}\d_.]*(, ?\w[^{}]*)?\}\}/u),
  },
  {
    name: 'ICU',
    syntaxes: ['icu'],
    isIn: matches(/(?<![{%$#])\{\s*[\p{L}\d_]+\s*(\}|,\s*(plural|select|number|date|time))/u),
  },
  {
    name: "Symfony's syntax",
    syntaxes: ['symfony', 'symfony-validator'],
    isIn: (text) => percentParts(text).length > 1,
  },
];

const UNSUPPORTED = /%\{\w+\}|%\(\w+\)[sd]|%\d\$[sd]|(?<![\w%])%s(?![\w%])/;

function textsIn(parts: Part[]): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return part;
    return part.kind === 'value'
      ? []
      : [...part.cases.flatMap(([, inner]) => textsIn(inner)), ...textsIn(part.otherwise)];
  });
}

/** Looks at what was left as text. */
export function warnOfLookAlikes({ entry, syntax, notices }: Reading, parts: Part[]): void {
  const texts = textsIn(parts).filter((text) => /[{}%~$]/.test(text));
  // In ICU, braces that are left were quoted on purpose.
  const candidates = LOOK_ALIKES.filter(
    ({ syntaxes }) => !syntaxes.includes(syntax) && (syntax !== 'icu' || syntaxes.includes('symfony')),
  );
  const found = candidates.find(({ isIn }) => texts.some(isIn));
  if (found) {
    const message = `${quote(entry.key)} looks like ${found.name}, but its syntax is "${syntax}", so that stays text.`;
    return notices.add(
      entry,
      message,
      `To read it as such, set the option "syntax" to "${found.syntaxes[0]}".`,
    );
  }
  const unread = entry.gettext && findUnreadPlaceholder(texts, entry.gettext, syntax);
  const placeholder = unread?.written ?? texts.flatMap((text) => UNSUPPORTED.exec(text) ?? [])[0];
  if (placeholder === undefined) return;
  notices.add(
    entry,
    `${quote(entry.key)} holds ${placeholder}, which stays text.`,
    unread?.hint ?? 'If it is a placeholder, write it in the way that the option "syntax" chooses.',
  );
}
