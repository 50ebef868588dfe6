import { capitalize } from '@elm-parcel/core/base';
import { isCldrLanguage } from '../numbers/cldr-plurals';
import { symfonyRule } from '../numbers/symfony-plurals';

export interface Locale {
  /** As the user wrote it. */
  code: string;
  /** The same for every spelling, such as `pt-br`. Intl takes it. */
  tag: string;
  /** The tag with a variant such as `@latin`, which makes it another locale. */
  id: string;
  language: string;
  script?: string;
  region?: string;
  /** Such as `latin` or `valencia`. */
  variant?: string;
}

const CODE =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]r?([a-z]{2}|\d{3}))?(?:\.utf-?8)?(?:@([a-z]+)|[-_](posix|valencia))?$/;

/** Java still writes these. */
const OLD_CODES: Record<string, string> = { in: 'id', iw: 'he', ji: 'yi' };

const SPELLINGS = {
  language: (code: string) => code,
  script: capitalize,
  region: (code: string) => code.toUpperCase(),
};

function isKnown(type: keyof typeof SPELLINGS, code: string | undefined): boolean {
  if (code === undefined) return true;
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(SPELLINGS[type](code)) !== undefined;
}

function hasPluralRules(language: string): boolean {
  return isCldrLanguage(language) || symfonyRule(language) !== undefined;
}

/** For a file's header or an option, which can be nothing but a locale. */
export function parseStatedLocale(code: string | undefined): Locale | undefined {
  const [, written, script, region, modifier, variant = modifier] =
    CODE.exec(code?.toLowerCase() ?? '') ?? [];
  if (code === undefined || written === undefined) return undefined;
  const language = OLD_CODES[written] ?? written;
  if (!hasPluralRules(language) && !isKnown('language', language)) return undefined;
  if (!isKnown('script', script) || !isKnown('region', region)) return undefined;
  const tag = [language, script, region].filter(Boolean).join('-');
  return { code, tag, id: [tag, variant].filter(Boolean).join('@'), language, script, region, variant };
}

/** For a name that could be anything. Many short words are the code of some language, so only the better known count. */
export function guessLocale(code: string | undefined): Locale | undefined {
  const locale = parseStatedLocale(code);
  return locale && hasPluralRules(locale.language) ? locale : undefined;
}

export function isSameLanguage(a: Locale, b: Locale): boolean {
  const [first, second] = [a, b].map(({ language }) => language.replace(/^nb$/, 'no'));
  return first === second;
}
