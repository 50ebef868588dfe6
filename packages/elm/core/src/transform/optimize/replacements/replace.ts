// Puts the page package's faster functions in place of Elm's own, where those are exactly the ones that we know.
import { readFileSync } from 'node:fs';
import { getOrAdd, type GeneratedName } from '../../../base';
import { defineAll, isCompilerName, linksOf, type Definition, type Program } from '../../../program';
import { asOriginal } from '../../originals';
import { fingerprintOf } from './fingerprint';
import { KNOWN_BODIES } from './known-bodies';

/** How functions are wrapped and called, lists are made and appended, and records are updated. */
export const CONVENTIONS = [
  ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((arity) => [`F${arity}`, `A${arity}`]),
  '_List_fromArray',
  '_Utils_ap',
  '_Utils_update',
];

const replacements = new Map<GeneratedName, Definition[]>();

/** For each of Elm's names, the definitions that take the place of its own. */
function readReplacements(): Map<GeneratedName, Definition[]> {
  if (replacements.size > 0) return replacements;
  const script = readFileSync(require.resolve('@elm-parcel/page/dist/replacements.js'), 'utf8');
  for (const definition of defineAll(script)) {
    const replaced = definition.names.join().replace(/\$help$/, '');
    // Without an origin, it counts as kernel code.
    getOrAdd(replacements, replaced, () => []).push({ ...definition, origin: undefined });
  }
  return replacements;
}

/** The definitions of Elm's that a replacement uses. */
function needsOf(name: GeneratedName, replacement: Definition[]): string[] {
  const mentioned = replacement.flatMap(({ references }) => references);
  return mentioned.filter((each) => isCompilerName(each) && !each.startsWith(`${name}$`));
}

/** The fingerprint of the program's conventions, and of each of its definitions for which there is a replacement. */
export function fingerprintsIn(program: Program): Map<string, string> {
  const links = linksOf(program);
  const fingerprints = new Map([['conventions', fingerprintOf(CONVENTIONS, [], links)]]);
  for (const [name, replacement] of readReplacements()) {
    const needs = needsOf(name, replacement);
    const isPossible = [name, ...needs].every((each) => links.constant(each));
    if (isPossible) fingerprints.set(name, fingerprintOf([name], [...CONVENTIONS, ...needs], links));
  }
  return fingerprints;
}

/** The keys of `KNOWN_BODIES` that the program matches. None without its conventions, on which all the others rely. */
export function knownBodiesIn(program: Program): Set<string> {
  const matching = [...fingerprintsIn(program)].filter(([name, print]) =>
    KNOWN_BODIES[name]?.includes(print),
  );
  const known = new Set(matching.map(([name]) => name));
  return known.has('conventions') ? known : new Set();
}

export function replaceBodies(program: Program, known: Set<string>): Program {
  const definitions = program.definitions.flatMap((definition): Definition[] => {
    const [name = ''] = definition.names;
    const replacement = known.has(name) && readReplacements().get(name);
    if (!replacement) return [definition];
    // Pruning drops the original unless the replacement calls it.
    return [asOriginal(definition), ...replacement];
  });
  return { ...program, definitions };
}
