import type { Part, Reading, Version } from '../message';
import { readGettextPlural } from './gettext';
import { findCount } from './gettext-count';
import { i18nextParts, readVariants } from './i18next';
import { icuParts, type IcuParser } from './icu';
import { warnOfLookAlikes } from './look-alikes';
import { printfParts, usesPrintf } from './printf';
import { isSymfonyPlural, readSymfony, symfonyParts } from './symfony';

function isSymfony({ syntax, entry: { gettext } }: Version): boolean {
  return syntax.startsWith('symfony') && !(gettext && usesPrintf(gettext));
}

/** Whether its function takes a count. In ICU, a plural names its own variable. */
export function hasCount(version: Version): boolean {
  const { gettext, variants } = version.entry;
  return Boolean(gettext?.plural ?? variants) || (isSymfony(version) && isSymfonyPlural(version));
}

function partsOf(text: string, reading: Reading, icu: IcuParser | undefined): Part[] {
  const { syntax, entry } = reading;
  if (syntax === 'icu' && icu) return icuParts(icu, reading, text);
  if (entry.gettext && usesPrintf(entry.gettext))
    return printfParts(text, reading, entry.gettext, findCount(reading, reading)?.name);
  return syntax === 'i18next' ? i18nextParts(text, reading) : symfonyParts(text, reading);
}

function readWhole(reading: Reading, icu: IcuParser | undefined): Part[] {
  const { gettext, variants } = reading.entry;
  if (gettext?.plural)
    return readGettextPlural(reading, gettext.plural, (form) => partsOf(form, reading, icu));
  if (variants) return readVariants(reading, variants);
  return isSymfony(reading) ? readSymfony(reading) : partsOf(reading.text, reading, icu);
}

export function readMessage(reading: Reading, icu: IcuParser | undefined): Part[] {
  const parts = readWhole(reading, icu);
  warnOfLookAlikes(reading, parts);
  return parts;
}
