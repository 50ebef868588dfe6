import type { GeneratedName } from '../../base';
import { linksOf, type Program } from '../../program';
import { prune } from '../prune';
import { Optimizer, type OptimizerSettings } from './optimizer';
import { knownBodiesIn, replaceBodies } from './replacements/replace';
import { survey } from './survey';

export interface OptimizeSettings extends Omit<OptimizerSettings, 'knownBodies'> {
  /** Whether the code is as `elm make --optimize` wrote it. Other code gets only the passes that assume nothing. */
  isCompilers: boolean;
}

/** The passes for production. They share one parse of each definition. */
export function optimize(program: Program, roots: GeneratedName[], settings: OptimizeSettings): Program {
  const knownBodies = settings.isCompilers ? knownBodiesIn(program) : new Set<string>();
  const pruned = prune(replaceBodies(program, knownBodies), roots);
  const imports = pruned.definitions.filter(({ shape }) => shape.kind === 'import');
  const surveys = pruned.definitions.filter(({ shape }) => shape.kind !== 'import').map(survey);
  const optimizer = new Optimizer(surveys, linksOf(pruned), { ...settings, knownBodies });
  const definitions = [...imports, ...surveys.flatMap((each) => optimizer.optimize(each))];
  return prune({ ...pruned, definitions }, roots);
}
