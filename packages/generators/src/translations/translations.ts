// files → catalogues → a version of each key for each locale → parts of messages → Elm
import {
  all,
  fail,
  isGlob,
  ok,
  placeOf,
  sortedUnique,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';
import type { Helpers } from '../elm/helpers';
import type { Generator } from '../generator';
import { unlessRefused } from '../input/refusal';
import { MOST_ERRORS, toCatalogues } from './catalogues';
import { noticeDifferences } from './differences';
import { findFallback, tableWithFallback, tableWithoutGaps, type Table } from './gaps';
import type { ReadVersion, Version } from './message';
import { ModulePrinter } from './module-printer';
import { Notices } from './notices';
import { printFunction, type PrintedFunction } from './print-function';
import { readFiles, type Settings } from './read-files';
import { loadIcuParser, type IcuParser } from './syntax/icu';
import { hasCount, readMessage } from './syntax/read-message';

interface Reader {
  /** The fallback's place among the locales. */
  referenceIndex: number;
  icu?: IcuParser;
  notices: Notices;
}

function functionFor(
  given: Version[],
  { referenceIndex, icu, notices }: Reader,
  helpers: Helpers,
): Result<PrintedFunction> {
  const takesCount = given.some(hasCount);
  const readOne = (version: Version): ReadVersion => ({
    ...version,
    parts: readMessage({ ...version, takesCount, notices }, icu),
  });
  // A version that fills several gaps is read once, so that it is warned about once.
  const distinct = [...new Set(given)];
  const read = all(distinct.map((version) => unlessRefused(() => readOne(version))));
  if (!read.ok) return read;
  const versions = given.flatMap((version) => read.value[distinct.indexOf(version)] ?? []);
  noticeDifferences(read.value, takesCount, notices, versions[referenceIndex]);
  return printFunction(versions, takesCount, helpers);
}

function addFunctions(printer: ModulePrinter, table: Table, reader: Reader): Problem[] {
  const problems: Problem[] = [];
  for (const [name, versions] of table) {
    const printed = functionFor(versions, reader, printer.helpersFor(name));
    if (printed.ok) printer.add(name, printed.value);
    else problems.push(...printed.problems);
    if (problems.length >= MOST_ERRORS) break;
  }
  return problems;
}

export const translations: Generator<Settings> = async (settings, context) => {
  const option = settings.translations;
  const takesLocale = isGlob(option.value);
  const warnings: Problem[] = [];
  const files = readFiles(settings, context, warnings);
  if (!files.ok) return files;
  const catalogues = toCatalogues(files.value, takesLocale);
  if (!catalogues.ok) return catalogues;

  const fallback = settings.fallback ? findFallback(settings.fallback, catalogues.value) : ok(undefined);
  if (!fallback.ok) return fallback;
  const names = sortedUnique(catalogues.value.flatMap(({ messages }) => [...messages.keys()]));
  const table = fallback.value
    ? ok(tableWithFallback(names, catalogues.value, fallback.value, warnings))
    : tableWithoutGaps(names, catalogues.value, context.directory);
  if (!table.ok) return table;
  if (table.value.size === 0) {
    const message = `${option.value} holds no translations.`;
    return fail({ tag: 'generate', message, places: [placeOf(option.at)] }, ...warnings);
  }

  const reader: Reader = {
    referenceIndex: catalogues.value.findIndex((catalogue) => catalogue === fallback.value?.catalogue),
    icu: files.value.some(({ syntax }) => syntax === 'icu') ? await loadIcuParser() : undefined,
    notices: new Notices(),
  };
  const printer = new ModulePrinter(context.module, takesLocale ? catalogues.value : [], table.value.size);
  const problems = addFunctions(printer, table.value, reader);
  if (problems.length > 0) return fail(...problems);
  return ok({ ...printer.print(), warnings: [...warnings, ...reader.notices.warnings] });
};
