// The build copies these files from the npm package cldr-core, of which users need nothing else.

export type RulesByLanguage = Record<string, Record<string, string> | undefined>;

interface CldrFiles {
  plurals: { 'plurals-type-cardinal': RulesByLanguage };
  ordinals: { 'plurals-type-ordinal': RulesByLanguage };
  parentLocales: { parentLocales: { parentLocale: Record<string, string> } };
}

export function cldrData<Name extends keyof CldrFiles>(name: Name): CldrFiles[Name] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only projects with translations load these.
  return require(`../../dist/cldr/${name}.json`).supplemental;
}
