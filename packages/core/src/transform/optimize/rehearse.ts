// The passes run once in a build, and V8 runs code slowly until it has seen it at work.
import { defineAll, Links } from '../../program';
import { optimizeEach } from './optimize';
import { KNOWN_BODIES } from './replacements/known-bodies';
import { readReplacements } from './replacements/replace';

const ROUNDS = 60;

/** The replacements look much like Elm's output, so they serve as a sample. */
function rehearse(): void {
  const sample = [...readReplacements().values()].flat().map(({ code }) => code);
  const definitions = defineAll(sample.join('\n'));
  const knownBodies = new Set(Object.keys(KNOWN_BODIES));
  const engines = { arrowFunctions: true };
  optimizeEach(definitions, new Links(definitions), { engines, knownBodies, borderShapes: [] });
}

/** Chores for a time of waiting, after which the parser and the passes are faster. */
export function rehearsals(): (() => void)[] {
  return Array.from({ length: ROUNDS }, () => rehearse);
}
