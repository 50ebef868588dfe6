import { refuse } from '../../input/refusal';
import { placeOfEntry } from '../formats/format';
import type { Locale } from '../locales/locale';
import type { Version } from '../message';
import { quote } from '../notices';

export const GIVE_LOCALE =
  'Put the locale into the name of the file, as in "messages.de.json", or set the option "locale".';

export function refuseMessage({ entry }: Version, complaint: string, ...hints: string[]): never {
  refuse(`${quote(entry.key)} ${complaint}.`, placeOfEntry(entry), ...hints);
}

export function refuseFeature(version: Version, feature: string): never {
  refuseMessage(
    version,
    `has ${feature}, which is not supported`,
    'Use a plain placeholder, and make its text in Elm.',
  );
}

export function needLocale(version: Version, what = 'a plural'): Locale {
  return (
    version.locale ??
    refuseMessage(version, `has ${what}, but the locale of its file is not known`, GIVE_LOCALE)
  );
}
