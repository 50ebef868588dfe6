// --optimize gives each field a name of its own. Two fields that no record has together can share one, and then
// records of as many fields share the code that copies them, and the whole program compresses better.
import type { AssignmentProperty, MemberExpression, Property } from 'acorn';
import { entriesOf, nameOf, stringOf, walk } from '../../../program';
import type { Reprint } from '../reprint';
import type { Survey } from '../survey';
import type { Shapes } from './shapes';

/** The new name of each field that gets one. */
export type FieldNames = Map<string, string>;

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function shortName(index: number): string {
  const letter = LETTERS.charAt(index % LETTERS.length);
  return index < LETTERS.length ? letter : shortName(Math.floor(index / LETTERS.length) - 1) + letter;
}

/** The names that something other than a compiled record may have, or that code other than Elm's may ask for. */
function fixedNames(surveys: Survey[]): Set<string | undefined> {
  // The arguments of constructors have these names, also where a library's border makes the value.
  const fixed = new Set<string | undefined>(LETTERS);
  for (const { definition, tree, objects } of surveys) {
    for (const object of objects) {
      const keys = entriesOf(object)?.map(([key]) => key) ?? [];
      if (keys.includes('$')) for (const key of keys) fixed.add(key);
    }
    if (definition.origin) continue;
    walk(tree, (node) => {
      if (node.type === 'MemberExpression') fixed.add(nameOf(node.property));
      else if (node.type === 'Property') fixed.add(nameOf(node.key));
      else fixed.add(stringOf(node));
    });
  }
  return fixed;
}

export function shareFieldNames(surveys: Survey[], shapes: Shapes): FieldNames {
  const names: FieldNames = new Map();
  // A WebGL shader has the names of fields in strings. No name that --optimize gives is this long.
  if (shapes.having(['attributes', 'uniforms']).length > 0) return names;
  const fixed = fixedNames(surveys);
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
