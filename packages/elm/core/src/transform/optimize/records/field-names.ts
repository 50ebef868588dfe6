// --optimize gives each field a name of its own. Two fields that no record has together can share one, and then
// records of as many fields share the code that copies them, and the whole program compresses better.
import type { AssignmentProperty, MemberExpression, Property } from 'acorn';
import { nameOf } from '../../../program';
import type { Reprint } from '../reprint';
import type { RecordFacts } from './record-facts';
import type { Shapes } from './shapes';

/** The new name of each field that gets one. */
export type FieldNames = Map<string, string>;

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function shortName(index: number): string {
  const letter = LETTERS.charAt(index % LETTERS.length);
  return index < LETTERS.length ? letter : shortName(Math.floor(index / LETTERS.length) - 1) + letter;
}

export function shareFieldNames({ takenNames }: RecordFacts, shapes: Shapes): FieldNames {
  const names: FieldNames = new Map();
  // A WebGL shader has the names of fields in strings. No name that --optimize gives is this long.
  if (shapes.having(['attributes', 'uniforms']).length > 0) return names;
  // The arguments of constructors have single letters as names, also where a library's border makes the value.
  const fixed = new Set([...LETTERS, ...takenNames]);
  const takenIn = new Map(
    shapes.all.map((shape) => [shape, new Set(shape.fields.filter((each) => fixed.has(each)))]),
  );
  for (const field of new Set(shapes.all.flatMap(({ fields }) => fields))) {
    if (fixed.has(field)) continue;
    const neighbours = shapes.having([field]).flatMap((shape) => takenIn.get(shape) ?? []);
    let index = 0;
    while (neighbours.some((taken) => taken.has(shortName(index)))) index++;
    names.set(field, shortName(index));
    for (const taken of neighbours) taken.add(shortName(index));
  }
  return names;
}

export function printAccess(node: MemberExpression, reprint: Reprint, names: FieldNames): string | undefined {
  const name = node.computed ? undefined : names.get(nameOf(node.property) ?? '');
  return name && reprint.around([node.object], node.start, node.property.start) + name;
}

export function printField(
  node: Property | AssignmentProperty,
  reprint: Reprint,
  names: FieldNames,
): string | undefined {
  const name = names.get(nameOf(node.key) ?? '');
  return name && name + reprint.around([node.value], node.key.end, node.end);
}
