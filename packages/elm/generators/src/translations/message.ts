// A message, whatever syntax it was written in.
import type { Helper } from '../elm/helpers';
import type { Entry, PluralRule } from './formats/format';
import type { Locale } from './locales/locale';
import type { Notices } from './notices';

export type Syntax = 'symfony' | 'symfony-validator' | 'icu' | 'i18next';

/** The variable that is a function's own argument, and no field of its record, where a plural depends on it. */
export const COUNT = 'count';

export type Part = string | Value | Choice;

export interface Value {
  kind: 'value';
  variable: string;
  /** If this is not set, the variable is an Int only where another part needs that. */
  isNumber?: boolean;
  /** Is taken off before the number is written. */
  offset?: number;
  /** How an Int is written. By default, as plain digits. */
  format?: Helper;
}

export type Test =
  | { kind: 'text'; text: string }
  | { kind: 'among'; numbers: number[] }
  | { kind: 'range'; low: number; high: number }
  | { kind: 'form'; rule: PluralRule; form: number; offset: number };

export interface Choice {
  kind: 'choice';
  variable: string;
  isNumber: boolean;
  /** The first that holds is taken. */
  cases: [Test, Part[]][];
  otherwise: Part[];
}

/** One locale's text for one key. */
export interface Version {
  entry: Entry;
  text: string;
  syntax: Syntax;
  /** That of the text, which for a filled gap is a parent or the fallback. */
  locale: Locale | undefined;
  /** Where an i18next plural can get the forms that it lacks. */
  lender?: { version: Version; isParent: boolean };
}

export interface ReadVersion extends Version {
  parts: Part[];
}

/** Which placeholder of a gettext plural shows the count. */
export interface CountRule {
  /** The option "loneString": whether a `%s` that is the only placeholder shows the count. */
  loneString?: 'count' | 'value';
  /** Set for the second function, `name_withValues`, in which no placeholder is taken for the count. */
  isTwin?: boolean;
}

export interface Reading extends Version, CountRule {
  /** Whether the function takes a count, because the message is a plural in some locale. */
  takesCount: boolean;
  notices: Notices;
  /** The lender's whole message. */
  lent?: Part[];
}

/** A choice by a plural rule. A count that has no form takes the last. */
export function chooseForm(rule: PluralRule, forms: Part[][], before: Choice['cases'] = []): Choice {
  const used = forms.slice(0, rule.formCount);
  const cases = used
    .slice(0, -1)
    .map((parts, form): [Test, Part[]] => [{ kind: 'form', rule, form, offset: 0 }, parts]);
  return {
    kind: 'choice',
    variable: COUNT,
    isNumber: true,
    cases: [...before, ...cases],
    otherwise: used.at(-1) ?? [],
  };
}

/** Cuts a text at the matches of a global pattern. A match for which `partOf` gives nothing stays text. */
export function cutAt(
  text: string,
  pattern: RegExp,
  partOf: (match: RegExpExecArray) => Part | undefined,
): Part[] {
  const parts: Part[] = [];
  let end = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const part = partOf(match);
    if (part === undefined) {
      pattern.lastIndex = match.index + 1;
      continue;
    }
    parts.push(text.slice(end, match.index), part);
    end = pattern.lastIndex;
  }
  return [...parts, text.slice(end)];
}

/** Every value and choice, at any depth. */
export function usesIn(parts: Part[]): (Value | Choice)[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    if (part.kind === 'value') return [part];
    return [part, ...part.cases.flatMap(([, inner]) => usesIn(inner)), ...usesIn(part.otherwise)];
  });
}
