import type { Random } from '../random';

/** Describes a value, which page.js makes. */
export interface Recipe {
  kind: string;
  plain?: unknown;
  name: string;
  children: Recipe[];
}

const LEAVES = ['plain', 'plain', 'plain', 'char', 'function', 'internals'];
const OWNERS = ['list', 'list', 'array', 'set', 'dict', 'record', 'record', 'custom', 'custom', 'tuple'];
const NAMES = ['Just', 'Pair', 'Pair', 'Loading', 'Other', 'Ärger'];
const PLAIN = [
  0,
  -1.5,
  true,
  false,
  '',
  'a "b"\n\\',
  'of middle length, or so',
  `${'long\t'.repeat(30)}end\n`,
];

/** Elm opens what has up to 4 fields or 8 items, and treats a single argument in a way of its own. */
const SIZES = [0, 1, 1, 1, 1, 2, 2, 3, 4, 5, 8, 9];

export function randomValue(random: Random, depth: number): Recipe {
  const name = random.pick(NAMES);
  if (depth <= 0 || (depth < 3 && random.chance(25)))
    return { kind: random.pick(LEAVES), plain: random.pick(PLAIN), name, children: [] };
  const size = random.pick(SIZES);
  const children = random.many(size, size, () => randomValue(random, depth - (size > 3 ? 2 : 1)));
  return { kind: random.pick(OWNERS), name, children };
}

/** Mostly the same value, as after a message. */
export function changed(random: Random, recipe: Recipe, depth: number): Recipe {
  if (random.chance(5)) return randomValue(random, depth);
  const children = recipe.children.map((child) => changed(random, child, depth - 1));
  if (random.chance(15)) children.pop();
  if (random.chance(15) && children.length < 12) children.push(randomValue(random, Math.min(depth - 1, 2)));
  return { ...recipe, name: random.chance(10) ? random.pick(NAMES) : recipe.name, children };
}
