// Which locales one inherits from, as in CLDR: es-MX from es-419, and that from es. The script never changes on the way.
import { cldrData } from '../cldr-data';
import { parseStatedLocale, type Locale } from './locale';

/** gettext writes a script as in `sr@latin`. */
const SCRIPTS = Object.entries({
  arabic: 'arab',
  cyrillic: 'cyrl',
  devanagari: 'deva',
  iqtelif: 'latn',
  latin: 'latn',
  latn: 'latn',
  shaw: 'shaw',
});

let irregularParents: Map<string, string> | undefined;

function irregularParent(...subtags: string[]): Locale | undefined {
  irregularParents ??= new Map(
    Object.entries(cldrData('parentLocales').parentLocales.parentLocale).map(([child, parent]) => [
      child.toLowerCase(),
      parent,
    ]),
  );
  return parseStatedLocale(irregularParents.get(subtags.join('-')));
}

/** With the script spelled out, so that zh-TW and zh-Hant-TW are the same, and so are sr@latin and sr-Latn. */
interface Step {
  language: string;
  script: string;
  region?: string;
  variant?: string;
}

function stepOf({ tag, language, script, region, variant }: Locale): Step {
  const [word, named] = SCRIPTS.find(([each]) => variant?.endsWith(each)) ?? [];
  return {
    language,
    script: script ?? named ?? new Intl.Locale(tag).maximize().script?.toLowerCase() ?? '',
    region,
    variant: variant === word ? undefined : variant,
  };
}

function keyOf({ language, script, region, variant }: Step): string {
  return [language, script, region, variant].join();
}

/** The step itself, and those above it. */
function stepsFrom({ language, script, region }: Step): Step[] {
  const parent = region
    ? (irregularParent(language, script, region) ??
      irregularParent(language, region) ?? { language, region: undefined })
    : irregularParent(language);
  const above = parent ? stepsFrom({ language: parent.language, script, region: parent.region }) : [];
  return [{ language, script, region }, ...above];
}

/** Those of the candidates that the locale inherits from, the nearest first. */
export function ancestorsAmong(locale: Locale, candidates: Locale[]): Locale[] {
  const own = stepOf(locale);
  const steps = stepsFrom(own);
  const keys = [...steps.map((step) => ({ ...step, variant: own.variant })), ...steps].map(keyOf);
  const others = candidates
    // A bare language does not inherit from its spelling with a script. Beside sr-Cyrl, sr may well be in Latin.
    .filter(({ id, language }) => id !== locale.id && locale.id !== language)
    .sort((a, b) => b.id.length - a.id.length)
    .map((other) => ({ other, key: keyOf(stepOf(other)) }));
  return [...new Set(keys)].flatMap((key) => others.flatMap((each) => (each.key === key ? each.other : [])));
}
