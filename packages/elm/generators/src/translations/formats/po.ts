import type { TextFile } from '@elm-parcel/core/base';
import { Budget } from '../../input/limits';
import { placeIn, refuse, unlessRefused } from '../../input/refusal';
import { gettextRule } from '../numbers/gettext-plurals';
import type { Contents, Entry, Format, PluralRule } from './format';
import { parsePo, type PoEntry } from './po-syntax';

/** Only C has `%<PRIu64>`, so that needs no flag. */
function formatFlagsOf(flags: string[], texts: string[]): string[] {
  const given = flags.filter((flag) => flag.endsWith('-format'));
  return given.length === 0 && texts.some((text) => /%[^\s<]{0,9}<PRI/.test(text)) ? ['c-format'] : given;
}

function entryOf(
  file: TextFile,
  { fields, flags, offset }: PoEntry,
  rule: () => PluralRule | undefined,
): Entry {
  const source = fields.get('msgid') ?? '';
  const context = fields.get('msgctxt');
  const sourcePlural = fields.get('msgid_plural');
  const count = [...fields.keys()].filter((keyword) => keyword.startsWith('msgstr')).length;
  const keywords =
    sourcePlural === undefined
      ? ['msgstr']
      : Array.from({ length: count || 1 }, (_, index) => `msgstr[${index}]`);
  const forms = keywords.map(
    (keyword) =>
      fields.get(keyword) ??
      refuse(`${JSON.stringify(source)} has no ${keyword}.`, placeIn(file, offset, 'msgid'.length)),
  );
  // As for gettext itself, a fuzzy entry is only a suggestion.
  const isTranslated = !flags.includes('fuzzy') && !forms.includes('');
  const plural =
    sourcePlural === undefined
      ? undefined
      : { forms, sourceForms: [source, sourcePlural], rule: isTranslated ? rule() : undefined };
  return {
    key: context ? `${context}.${source}` : source,
    text: isTranslated ? forms[0] : undefined,
    source,
    isKeyedBySource: true,
    gettext: { formatFlags: formatFlagsOf(flags, [source, sourcePlural ?? '', ...forms]), plural },
    file,
    offset,
    length: 'msgid'.length,
  };
}

function contentsOf(file: TextFile): Contents {
  const parsed = parsePo(file);
  const header = parsed.find(({ fields }) => fields.get('msgid') === '' && !fields.has('msgctxt'));
  const headerField = (name: string): string | undefined =>
    new RegExp(`^${name}:(.*)`, 'im').exec(header?.fields.get('msgstr') ?? '')?.[1]?.trim() || undefined;

  const pluralForms = headerField('Plural-Forms');
  let rule: PluralRule | undefined;
  const readRule = (): PluralRule | undefined => {
    // A template has the words INTEGER and EXPRESSION there.
    if (pluralForms === undefined || pluralForms.includes('EXPRESSION')) return undefined;
    return (rule ??= gettextRule(
      pluralForms,
      placeIn(file, file.text.search(/Plural-Forms/i), 'Plural-Forms'.length),
    ));
  };

  const budget = new Budget(file);
  const entries = parsed
    .filter((entry) => entry !== header)
    .map((entry) => {
      budget.spend(0, entry.offset);
      return entryOf(file, entry, readRule);
    });
  return { entries, locale: headerField('Language') };
}

export const po: Format = {
  read: (file) => unlessRefused(() => contentsOf(file)),
  declaredEncoding: (text) => /Content-Type:[^"\n]*charset=(?!CHARSET)([\w-]+)/i.exec(text)?.[1],
};
