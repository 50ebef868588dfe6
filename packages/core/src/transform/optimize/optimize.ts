import type { GeneratedName } from '../../base';
import { linksOf, type Definition, type Links, type Program } from '../../program';
import { prune } from '../prune';
import { Optimizer, type OptimizerSettings } from './optimizer';
import { CONVENTIONS, knownBodiesIn, replaceBodies } from './replacements/replace';
import { survey, type Survey } from './survey';

export interface OptimizeSettings extends Omit<OptimizerSettings, 'knownBodies'> {
  /** Whether the code is as `elm make --optimize` wrote it. Other code gets only the passes that assume nothing. */
  isCompilers: boolean;
}

/** Prints each definition as soon as it can, since keeping the trees of a large program costs more than making them. */
function optimizeEach(definitions: Definition[], links: Links, settings: OptimizerSettings): Definition[] {
  const optimizer = new Optimizer(definitions, links, settings);
  const unlearned = new Set(definitions);
  const waiting: Survey[] = [];
  const printed = new Map<Definition, Definition[]>();
  for (const definition of definitions) {
    const surveyed = survey(definition);
    optimizer.learn(surveyed);
    unlearned.delete(definition);
    const usesLater = definition.references.some((name) =>
      links.declarersOf(name).some((each) => unlearned.has(each)),
    );
    if (usesLater) waiting.push(surveyed);
    else printed.set(definition, optimizer.optimize(surveyed));
  }
  for (const surveyed of waiting) printed.set(surveyed.definition, optimizer.optimize(surveyed));
  return definitions.flatMap((definition) => printed.get(definition) ?? []);
}

/** The passes for production. They share one parse of each definition. */
export function optimize(program: Program, roots: GeneratedName[], settings: OptimizeSettings): Program {
  const knownBodies = settings.isCompilers ? knownBodiesIn(program) : new Set<string>();
  const replaced = replaceBodies(program, knownBodies);
  // The passes may use a wrapper, such as `F6`, that the compiler's code does not.
  const pruned = prune(replaced, [...roots, ...CONVENTIONS]);
  const imports = pruned.definitions.filter(({ shape }) => shape.kind === 'import');
  const own = pruned.definitions.filter(({ shape }) => shape.kind !== 'import');
  const definitions = [...imports, ...optimizeEach(own, linksOf(replaced), { ...settings, knownBodies })];
  return prune({ ...pruned, definitions }, roots);
}
