import type { Random } from './random';

const NAMES = Array.from({ length: 140 }, (_, index) => `field${index}`);

/** Around the limits at which an update is printed in another way. */
const SIZES = [1, 2, 2, 3, 3, 4, 5, 6, 7, 9, 30, 127, 128];

export interface RandomRecords {
  /** A module in which each record type `R<n>` has `make<n>`, `change<n>` and `show<n>`. */
  source: string;
  /** The fields of each type. All hold an Int. */
  types: string[][];
}

/** Record types that overlap, and functions that update one of them, or any that has certain fields. */
export function randomRecords(random: Random, name: string): RandomRecords {
  const someOf = (fields: string[], most: number) => [
    ...new Set(random.many(1, most, () => random.pick(fields))),
  ];
  const typeOf = (fields: string[]) => fields.map((field) => `${field} : Int`).join(', ');
  const types = random.many(4, 20, () => {
    const size = random.pick(SIZES);
    const chosen = new Set(random.chance(70) ? [NAMES[0]] : []);
    while (chosen.size < size) chosen.add(random.pick(NAMES.slice(0, size + 6)));
    return [...chosen];
  });

  function update(fields: string[], depth = 1): string {
    const value = () => {
      // An update inside another needs a copy of its own.
      const record = depth > 0 && random.chance(25) ? `(${update(fields, depth - 1)})` : 'r';
      return `modBy 1009 (${record}.${random.pick(fields)} * 3 + ${random.int(50)})`;
    };
    return `{ r | ${someOf(fields, 3).map((field) => `${field} = ${value()}`)} }`;
  }

  const extensible = random.many(6, 6, (index) => ({
    name: `any${index}`,
    fields: index === 0 ? [NAMES[0]] : someOf(random.pick(types), 3),
  }));
  const declarations = extensible.map(({ name, fields }) => {
    const type = `{ a | ${typeOf(fields)} }`;
    return `${name} : ${type} -> ${type}\n${name} r = ${update(fields)}`;
  });
  types.forEach((fields, index) => {
    const fitting = extensible.filter((each) => each.fields.every((field) => fields.includes(field)));
    const steps = [
      ...fitting.map((each) => each.name),
      ...random.many(1, 3, () => `(\\r -> ${update(fields)})`),
    ];
    declarations.push(
      `type alias R${index} = { ${typeOf(fields)} }`,
      `make${index} : Int -> R${index}`,
      `make${index} n = { ${fields.map((field, position) => `${field} = n + ${position}`)} }`,
      `change${index} : R${index} -> R${index}`,
      `change${index} start = List.foldl (<|) start [ ${steps} ]`,
      `show${index} : R${index} -> List Int`,
      `show${index} r = [ ${fields.map((field) => `r.${field}`)} ]`,
    );
  });
  return { source: `module ${name} exposing (..)\n${declarations.join('\n')}\n`, types };
}
