import { ok, untilCurrent, type Host, type Result } from '../base';
import type { GenerateModules, Selection } from '../source';
import type { Minify } from './minified';
import type { SizeReport } from './report';
import { readSubject, variantOf } from './subject';
import { weigh } from './weigh';

export interface SizeSettings {
  /** Without it, the code is measured as it is. */
  minify?: Minify;
}

export interface SizeRequest extends SizeSettings {
  selection: Selection;
  generateModules: GenerateModules;
}

export async function measure(host: Host, request: SizeRequest): Promise<Result<SizeReport>> {
  const { selection, generateModules, minify } = request;
  const read = await untilCurrent(host, (attempt) => readSubject(attempt, selection, generateModules));
  if (!read.ok) return read;
  const subject = read.value;
  const shipped = await variantOf(subject, subject.lazyFiles);
  if (!shipped.ok) return shipped;
  for (const warning of shipped.value.warnings) host.warn(warning);
  const weights = await weigh(subject, shipped.value, minify);
  return ok({ entries: selection.group, ...weights });
}
