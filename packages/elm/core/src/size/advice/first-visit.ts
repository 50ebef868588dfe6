// What a visit to the front page needs, before and after some modules are made lazy.
import { ok, type ModuleName, type Result } from '../../base';
import { startsUppercase } from '../../source';
import { linksOf, ownFileOf, type Definition, type Main } from '../../program';
import { withUrls } from '../scripts';
import type { Subject, Variant } from '../subject';
import { modulesUsedAt } from './used-modules';
import { visit } from './visit';

const FRONT_PAGE = '/';
const UNKNOWN_PAGE = '/no/such/page/at/all#/no/such/page/at/all';

export interface FirstVisit {
  /** The modules that it ran. */
  used: Set<ModuleName>;
  /** Also those that it may well run with real data. */
  likely: Set<ModuleName>;
}

/**
 * The modules that an unknown page runs too are the app's frame, which chooses among the pages. The others are the
 * front page itself, so all that they can reach is likely to be needed.
 */
export function modulesOfFirstVisit(subject: Subject, mains: Main[]): Result<FirstVisit> {
  const used = modulesUsedAt(FRONT_PAGE, subject, mains);
  if (!used.ok) return used;
  const frame = modulesUsedAt(UNKNOWN_PAGE, subject, mains);
  if (!frame.ok) return frame;
  const { program, compiled } = subject;
  const moduleOf = ({ origin }: Definition): ModuleName[] =>
    origin && ownFileOf(compiled.job, origin) && !startsUppercase(origin.name) ? [origin.module] : [];
  const isOfFrontPage = (module: ModuleName): boolean => used.value.has(module) && !frame.value.has(module);
  const reached = linksOf(program).reachedFrom(
    program.definitions.filter((each) => moduleOf(each).some(isOfFrontPage)),
  );
  return ok({ used: used.value, likely: new Set([...used.value, ...[...reached].flatMap(moduleOf)]) });
}

/** Those that the real shell asks for as it starts, and those of the `used` modules, which it would ask for next. */
export function chunksOfFirstVisit(
  { program, lazy }: Variant,
  mains: Main[],
  used: Set<ModuleName>,
): Result<Set<number>> {
  if (!lazy) return ok(new Set());
  const urls = lazy.chunks.map((_, index) => `chunk:${index}`);
  const definitions = program.definitions.map((each) => withUrls(each, urls));
  const asked = visit({ ...program, definitions }, mains, FRONT_PAGE);
  if (!asked.ok) return asked;
  return ok(
    new Set([
      ...urls.flatMap((url, index) => (asked.value.has(url) ? [index] : [])),
      ...lazy.onEveryVisit,
      ...[...used].flatMap((module) => lazy.modules.get(module) ?? []),
    ]),
  );
}
