import { ok, untilCurrent, type Host, type Result } from '../base';
import type { GenerateModules, Selection } from '../source';
import { advise } from './advice/advise';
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
  /** Whether to look for modules that are worth making lazy, which takes several times as long. */
  advises?: boolean;
}

export interface SizeRequest extends SizeSettings {
  selection: Selection;
  generateModules: GenerateModules;
}

export async function measure(host: Host, request: SizeRequest): Promise<Result<SizeReport>> {
  const { selection, generateModules, minify, why, advises } = request;
  const read = await untilCurrent(host, (attempt) => readSubject(attempt, selection, generateModules));
  if (!read.ok) return read;
  const subject = read.value;
  const shipped = await variantOf(subject, subject.lazyFiles);
  if (!shipped.ok) return shipped;
  for (const warning of shipped.value.warnings) host.warn(warning);
  const weights = await weigh(subject, shipped.value, minify);
  const advice = advises ? await advise(subject, { ...shipped.value, ...weights }, minify) : undefined;
  const report = { entries: selection.group, ...weights, advice };
  if (why === undefined) return ok(report);
  const whole = shipped.value.lazy ? await variantOf(subject, new Set()) : shipped;
  return whole.ok ? ok({ ...report, explanation: explain(why, subject, whole.value, weights) }) : whole;
}
