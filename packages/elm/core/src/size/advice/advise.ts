// Suggests lazy modules. Each suggestion has been planned, printed, minified and started like a real build.
import { ok, type ModuleName, type Result } from '../../base';
import { linksOf, programKinds, type Main } from '../../program';
import type { Minify } from '../minified';
import { Owners } from '../owners';
import type { Advice } from '../report';
import { variantOf, type Subject, type Variant } from '../subject';
import { sum, weigh, type Weights } from '../weigh';
import { findCandidates, type Candidate } from './candidates';
import { chunksOfFirstVisit, modulesOfFirstVisit } from './first-visit';
import { confirmGains, scaleOf, type Trial } from './gains';
import { lazyOptionWith } from './lazy-option';

/** Each takes as long as the passes of a build. */
const MAX_TRIALS = 6;
/** In these, the modules behind a refused one take its place. Later trials only leave candidates out. */
const TRIALS_WITH_NEW_CANDIDATES = 2;

/** In gzipped bytes, for all of the suggested modules together. */
const WORTHWHILE_GAIN = 1000;

const NOTHING: Advice = { kind: 'nothing' };

/** A worker's code stays whole, unless it runs in a page. */
function mainsThatDraw({ program, compiled }: Subject): Main[] {
  const links = linksOf(program);
  const draws = (main: Main): boolean =>
    programKinds(main, (name) => links.mainReaches(main, name)).some(
      (kind) => kind !== 'worker' && kind !== 'html',
    );
  return compiled.library ? [] : program.mains.filter(draws);
}

function firstLoadOf({ shell, chunks }: Weights, fetched: Set<number>): number {
  return shell.gzipped + sum([...fetched].map((index) => chunks[index]?.gzipped ?? 0));
}

async function search(
  subject: Subject,
  shipped: Variant & Weights,
  mains: Main[],
  minify?: Minify,
): Promise<Result<Advice>> {
  const first = modulesOfFirstVisit(subject, mains);
  if (!first.ok) return first;
  const { used, likely } = first.value;
  const owners = new Owners(subject.compiled.job.project);
  const scale = scaleOf(shipped.shell, owners);
  const tryOut = async (candidates: Candidate[]): Promise<Result<Trial>> => {
    const variant = await variantOf(
      subject,
      new Set([...subject.lazyFiles, ...candidates.map(({ file }) => file)]),
    );
    if (!variant.ok) return variant;
    const fetched = chunksOfFirstVisit(variant.value, mains, used);
    return fetched.ok ? ok({ variant: variant.value, fetched: fetched.value }) : fetched;
  };

  const eager = new Set<ModuleName>([...likely, ...subject.program.mains.map(({ module }) => module)]);
  let candidates = findCandidates(subject, eager, scale);
  for (let count = 1; count <= MAX_TRIALS && candidates.length > 0; count++) {
    const trial = await tryOut(candidates);
    if (!trial.ok) return trial;
    const gains = confirmGains(candidates, trial.value, { subject, owners, scale });
    if (gains.length < candidates.length) {
      const confirmed = new Set(gains.map(({ module }) => module));
      for (const { module } of candidates) if (!confirmed.has(module)) eager.add(module);
      candidates = count < TRIALS_WITH_NEW_CANDIDATES ? findCandidates(subject, eager, scale) : gains;
      continue;
    }
    const fetchedBefore = chunksOfFirstVisit(shipped, mains, used);
    if (!fetchedBefore.ok) return fetchedBefore;
    const before = firstLoadOf(shipped, fetchedBefore.value);
    const after = firstLoadOf(await weigh(subject, trial.value.variant, minify), trial.value.fetched);
    if (before - after < WORTHWHILE_GAIN) break;
    const option = lazyOptionWith(
      subject,
      gains.map(({ file }) => file),
    );
    const sorted = gains.toSorted((a, b) => b.own + b.shared - a.own - a.shared);
    return ok({
      kind: 'lazy',
      gains: sorted,
      before,
      after,
      option,
      directory: subject.compiled.options.directory,
    });
  }
  return ok(NOTHING);
}

/** Nothing for code that cannot be lazy. */
export async function advise(
  subject: Subject,
  shipped: Variant & Weights,
  minify?: Minify,
): Promise<Advice | undefined> {
  const { options, job } = subject.compiled;
  const mains = mainsThatDraw(subject);
  // What a postprocessor writes is not pure, so it must not be run here either.
  if (mains.length === 0 || options.postprocess || job.mode === 'debug') return undefined;
  const advice = await search(subject, shipped, mains, minify);
  return advice.ok
    ? advice.value
    : { kind: 'unsure', reason: advice.problems.map(({ message }) => message).join(' ') };
}
