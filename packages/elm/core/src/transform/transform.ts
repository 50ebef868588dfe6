import { ok, type FilePath, type GeneratedName, type Host, type Result } from '../base';
import type { Mode } from '../source';
import type { Compiled } from '../compile';
import type { Program } from '../program';
import { repairDebugger } from './debugger/repair-debugger';
import { linkFiles } from './file-references/link-files';
import { listClasses } from './file-references/list-classes';
import type { ReferenceHandling } from './file-references/reference';
import { flatten } from './flatten/flatten';
import { limitInlining } from './flatten/inlining';
import { preventFolding } from './folding/prevent-folding';
import { cutLazy, type LazyOutput, type LazySettings } from './lazy/cut';
import { needsOfLoader } from './lazy/loader';
import { prepareLazy } from './lazy/prepare';
import { addBorder } from './library/add-border';
import { optimize } from './optimize/optimize';
import type { Engines } from './optimize/optimizer';
import { describeLeftOut } from './optimize/replacements/left-out';
import { knownBodiesIn, replaceBodies } from './optimize/replacements/replace';
import { renameReservedNames } from './reserved-names';
import { withStop } from './stopping/with-stop';
import { withTakeover } from './takeover';
import { mayOptimizeViews, optimizeViews } from './views/optimize-views';

export interface TransformSettings {
  mode: Mode;
  /** For messages. */
  bundlerName: string;
  /** Whether the output will be minified. */
  minifies: boolean;
  engines: Engines;
  references: ReferenceHandling;
  /** Without it, lazy modules stay with the rest. */
  lazy?: LazySettings;
  /** Whether it runs in a page that the "prerender" option applies to. */
  mayBePrerendered?: boolean;
}

/** A Program that is ready to print. */
export interface Transformed {
  program: Program;
  /** The definitions that JavaScript can reach: each main's `init`, or a library's values. */
  roots: GeneratedName[];
  /** For a library, the root behind each exported name. */
  libraryExports?: Map<string, GeneratedName>;
  /** Whether `--optimize` or our own passes were applied. */
  isOptimized: boolean;
  /** Whether apps have `stop`. Those of a kernel that we do not know lack it. */
  canStop: boolean;
  /** What was cut out of `program`, to be loaded on demand. */
  lazy?: LazyOutput;
}

/** None unless the code is as `elm make --optimize` wrote it. Other code gets only the passes that assume nothing. */
function findKnownBodies(
  host: Host,
  { job, options }: Compiled,
  program: Program,
  roots: GeneratedName[],
): Set<string> {
  if (job.mode !== 'optimize' || options.postprocess) return new Set();
  const knownBodies = knownBodiesIn(program);
  for (const message of describeLeftOut(job, program, roots, knownBodies)) host.verbose?.(message);
  return knownBodies;
}

export async function transform(
  host: Host,
  compiled: Compiled,
  original: Program,
  settings: TransformSettings & { lazyFiles: Set<FilePath> },
): Promise<Result<Transformed>> {
  const { mode, bundlerName, minifies, engines, references, lazy, lazyFiles } = settings;
  const { options, job, library } = compiled;
  const linked = await linkFiles(host, compiled, original, references);
  if (!linked.ok) return linked;

  const bordered = library && addBorder(linked.value, job, library.api);
  const roots = bordered ? [...bordered.exports.values()] : original.mains.map(({ init }) => init);
  const whole = bordered?.program ?? linked.value;
  const renamed = renameReservedNames(job.mode === 'debug' ? repairDebugger(whole) : whole);
  const flattened = flatten(renamed, job, options.postprocess?.value, bundlerName);
  if (!flattened.ok) return flattened;

  const maySplit = lazy && !library && lazyFiles.size > 0;
  const prepared = maySplit ? prepareLazy(host, compiled, flattened.value, roots, lazyFiles) : undefined;
  let program = prepared?.program ?? flattened.value;
  const mayBeMinified = minifies || mode === 'production';
  if (mayBeMinified) program = limitInlining(program);
  const usesPasses = options.optimizeJs !== false && (mode === 'production' || job.mode === 'optimize');
  const kept = prepared ? [...roots, ...needsOfLoader()] : roots;
  const knownBodies = usesPasses && findKnownBodies(host, compiled, program, kept);
  if (knownBodies) {
    program = replaceBodies(program, knownBodies);
    if (options.optimizeViews !== false && mayOptimizeViews(host, job, flattened.value, roots, knownBodies))
      program = optimizeViews(program, prepared?.mayWait ?? (() => false));
  }
  if (options.prerender && settings.mayBePrerendered && !library) {
    const takingOver = withTakeover(program, original, job, options.prerender.at);
    if (!takingOver.ok) return takingOver;
    program = takingOver.value;
  }
  const stoppable = library ? undefined : withStop(program);
  program = stoppable ?? program;
  if (knownBodies)
    program = optimize(program, kept, { engines, knownBodies, borderShapes: bordered?.shapes ?? [] });
  // After the optimizer, which would rename the field.
  if (options.shadowStyles) program = listClasses(program);
  program = preventFolding(program, mayBeMinified);
  const isOptimized = usesPasses || job.mode === 'optimize';
  const prefetches = options.lazyPrefetch !== false;
  const cut = lazy && prepared && cutLazy(host, job, program, roots, prepared, { ...lazy, prefetches });
  return ok({ program, roots, libraryExports: bordered?.exports, isOptimized, canStop: !!stoppable, ...cut });
}
