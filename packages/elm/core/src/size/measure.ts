import { ok, untilCurrent, type Host, type Result } from '../base';
import type { GenerateModules, Selection } from '../source';
import type { Minify } from './minified';
import type { SizeReport } from './report';
import { readSubject, variantOf } from './subject';
import { weigh } from './weigh';
import { explain } from './why/explain';

export interface SizeSettings {
  /** Without it, the code is measured as it is. */
  minify?: Minify;
  /** A package, a module or a qualified value, whose presence is to be explained. */
  why?: string;
}

export interface SizeRequest extends SizeSettings {
  selection: Selection;
  generateModules: GenerateModules;
}

export async function measure(host: Host, request: SizeRequest): Promise<Result<SizeReport>> {
  const { selection, generateModules, minify, why } = request;
  const read = await untilCurrent(host, (attempt) => readSubject(attempt, selection, generateModules));
  if (!read.ok) return read;
  const subject = read.value;
  const shipped = await variantOf(subject, subject.lazyFiles);
  if (!shipped.ok) return shipped;
  for (const warning of shipped.value.warnings) host.warn(warning);
  const weights = await weigh(subject, shipped.value, minify);
  const report = { entries: selection.group, ...weights };
  if (why === undefined) return ok(report);
  const whole = shipped.value.lazy ? await variantOf(subject, new Set()) : shipped;
  return whole.ok ? ok({ ...report, explanation: explain(why, subject, whole.value, weights) }) : whole;
}
