// What a reader of one file format gives.
import type { Place, Result, TextFile } from '@elm-parcel/core/base';
import type { Helper } from '../../elm/helpers';
import { placeIn } from '../../input/refusal';

export interface Entry {
  key: string;
  /** Nothing if it is not translated yet. */
  text: string | undefined;
  file: TextFile;
  /** Where the key stands. */
  offset: number;
  length: number;
  /** The text that was given to the translator, in formats that hold it. */
  source?: string;
  /** Whether the key is that text, and not a name that someone chose. */
  isKeyedBySource?: boolean;
  gettext?: GettextFacts;
  /** i18next's plural forms, by category. The entry stands for them all. */
  variants?: {
    type: 'cardinal' | 'ordinal';
    texts: Map<string, string>;
    /** The categories that have a key, but no text yet. */
    untranslated: Set<string>;
  };
}

export interface GettextFacts {
  /** Such as `c-format` and `no-python-format`. */
  formatFlags: string[];
  plural?: { forms: string[]; sourceForms: string[]; rule?: PluralRule };
}

export interface PluralRule {
  /** From a count to the number of a form. */
  helper: Helper;
  formCount: number;
}

export interface Contents {
  entries: Entry[];
  /** The locale that the file itself names. */
  locale?: string;
  /** For a top-level key that may be the locale, and no part of the keys below it. */
  localeKey?: string;
}

export interface Format {
  read(file: TextFile): Result<Contents>;
  /** The encoding that a file names, in its ASCII part. */
  declaredEncoding?(text: string): string | undefined;
}

export function placeOfEntry({ file, offset, length }: Entry): Place {
  return placeIn(file, offset, length);
}

/** For parsers that do not take a lone carriage return for the end of a line. No offset changes. */
export function withLineFeeds(file: TextFile): TextFile {
  return { ...file, text: file.text.replace(/\r(?!\n)/g, '\n') };
}
