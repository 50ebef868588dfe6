// Adds a function for each key to the module.
import type { Problem } from '@elm-parcel/core/base';
import { twinName } from '../elm/names';
import { MAX_ERRORS_SHOWN, type Catalogue } from './catalogues';
import { warnOfDifferences } from './differences';
import type { Row, Table } from './gaps';
import type { ModulePrinter } from './module-printer';
import { Notices } from './notices';
import { printFunction } from './print-function';
import { readRow, type ReadContext, type ReadRow } from './read-row';
import { needsTwin } from './syntax/gettext-count';

export interface Target {
  printer: ModulePrinter;
  catalogues: Catalogue[];
  /** The one whose placeholders the others should have. */
  reference: Catalogue | undefined;
}

function print(name: string, row: ReadRow, { printer, catalogues }: Target): Problem[] {
  const locales = catalogues.map(({ locale }) => locale);
  const printed = printFunction(row, locales, printer.helpersFor(name));
  if (!printed.ok) return printed.problems;
  printer.add(name, printed.value);
  return [];
}

function addFunction(name: string, row: Row, readContext: ReadContext, target: Target): Problem[] {
  const read = readRow(row, readContext);
  if (!read.ok) return read.problems;
  const { versions, distinct, takesCount } = read.value;
  const { catalogues, reference } = target;
  warnOfDifferences(
    distinct,
    takesCount,
    readContext.notices,
    reference && versions[catalogues.indexOf(reference)],
  );
  const problems = print(name, read.value, target);
  if (problems.length > 0 || !distinct.some((version) => needsTwin(version, readContext))) return problems;
  // The first reading gave the warnings, so those of this one are dropped.
  const twin = readRow(row, { ...readContext, isTwin: true, notices: new Notices() });
  return twin.ok ? print(twinName(name, 'withValues'), twin.value, target) : twin.problems;
}

/** Gives the errors. */
export function addFunctions(
  table: Table,
  readContext: ReadContext,
  target: Target,
  warnings: Problem[],
): Problem[] {
  const errors: Problem[] = [];
  const leftOutProblems: Problem[] = [];
  for (const [name, row] of table) {
    (row.mayBeLeftOut ? leftOutProblems : errors).push(...addFunction(name, row, readContext, target));
    if (errors.length >= MAX_ERRORS_SHOWN) break;
  }
  for (const problem of leftOutProblems.slice(0, MAX_ERRORS_SHOWN))
    warnings.push(
      problem.tag === 'generate'
        ? { ...problem, message: `${problem.message} It gets no function.` }
        : problem,
    );
  return errors;
}
