// files → catalogues → a version of each key for each locale → parts of messages → Elm
import { fail, isGlob, ok, placeOf, sortedUnique, type Problem } from '@elm-parcel/core/base';
import type { Generator } from '../generator';
import { addFunctions } from './add-functions';
import { toCatalogues } from './catalogues';
import { emptyTextWarnings, findEmptyTexts, turnIntoGaps } from './empty-texts';
import { findFallback } from './fallback';
import { tableWithFallback, tableWithoutGaps } from './gaps';
import { ModulePrinter } from './module-printer';
import { Notices } from './notices';
import { findParents } from './parents';
import { readFiles, type Settings } from './read-files';
import type { ReadContext } from './read-row';
import { loadIcuParser } from './syntax/icu';

export const translations: Generator<Settings> = async (settings, context) => {
  const option = settings.translations;
  const takesLocale = isGlob(option.value);
  const warnings: Problem[] = [];
  const files = readFiles(settings, context, warnings);
  if (!files.ok) return files;
  const catalogues = toCatalogues(files.value, takesLocale);
  if (!catalogues.ok) return catalogues;

  const parents = findParents(catalogues.value, settings.parents);
  if (!parents.ok) return parents;
  const fallback = settings.fallback ? findFallback(settings.fallback, parents.value) : ok(undefined);
  if (!fallback.ok) return fallback;
  const empties = settings.emptyTexts === 'keep' ? [] : findEmptyTexts(parents.value, fallback.value);
  if (settings.emptyTexts === 'gaps') turnIntoGaps(empties);
  else warnings.push(...emptyTextWarnings(empties));

  const names = sortedUnique(catalogues.value.flatMap(({ messages }) => [...messages.keys()]));
  const table = fallback.value
    ? ok(tableWithFallback(names, parents.value, fallback.value, warnings))
    : tableWithoutGaps(names, parents.value, context.directory);
  if (!table.ok) return table;
  if (table.value.size === 0) {
    const message = `${option.value} holds no translations.`;
    return fail({ tag: 'generate', message, places: [placeOf(option.at)] }, ...warnings);
  }

  const readContext: ReadContext = {
    icu: files.value.some(({ syntax }) => syntax === 'icu') ? await loadIcuParser() : undefined,
    notices: new Notices(),
    loneString: settings.loneString,
  };
  const printer = new ModulePrinter(context.module, takesLocale ? catalogues.value : [], table.value.size);
  const target = { printer, catalogues: catalogues.value, reference: fallback.value?.catalogue };
  const problems = addFunctions(table.value, readContext, target, warnings);
  if (problems.length > 0) return fail(...problems);
  return ok({ ...printer.print(), warnings: [...warnings, ...readContext.notices.warnings] });
};
