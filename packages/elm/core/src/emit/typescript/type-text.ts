import { byCodeUnit, capitalize } from '../../base';
import type { Crossing, TypeName } from '../../compile';

/** What goes into Elm is only read, so it may be read-only. */
export type Direction = 'in' | 'out';

export interface TypeNames {
  ofType(type: TypeName): string;
  ofVariable(name: string): string;
}

const PRIMITIVES = {
  int: 'number',
  float: 'number',
  bool: 'boolean',
  string: 'string',
  char: 'string',
  unit: 'null',
  json: 'unknown',
};

/** Flags and ports have neither custom types nor variables. */
const PLAIN_NAMES: TypeNames = { ofType: ({ name }) => name, ofVariable: capitalize };

export function opposite(direction: Direction): Direction {
  return direction === 'in' ? 'out' : 'in';
}

export function parametersText(
  args: Crossing[],
  direction: Direction,
  names: TypeNames,
  labels: string[] = [],
): string {
  const parameters = args.map((arg, index) => {
    const isOptional = direction === 'in' && args.slice(index).every(({ kind }) => kind === 'unit');
    return `${labels[index] ?? `arg${index + 1}`}${isOptional ? '?' : ''}: ${typeText(arg, direction, names)}`;
  });
  return `(${parameters.join(', ')})`;
}

export function typeText(crossing: Crossing, direction: Direction, names: TypeNames = PLAIN_NAMES): string {
  const inner = (child: Crossing): string => typeText(child, direction, names);
  const grouped = (child: Crossing): string => {
    const text = inner(child);
    const isLoose =
      child.kind === 'maybe' || child.kind === 'function' || ('extends' in child && child.extends);
    return isLoose || text.startsWith('readonly ') ? `(${text})` : text;
  };
  const readonly = direction === 'in' ? 'readonly ' : '';
  switch (crossing.kind) {
    case 'variable':
      return names.ofVariable(crossing.name);
    case 'list':
    case 'array':
    case 'set':
      return `${readonly}${grouped(crossing.item)}[]`;
    case 'maybe':
      return `${crossing.item.kind === 'function' ? grouped(crossing.item) : inner(crossing.item)} | null`;
    case 'dict':
      return crossing.key.kind === 'string'
        ? `{ [key: string]: ${inner(crossing.item)} }`
        : `globalThis.Map<${inner(crossing.key)}, ${inner(crossing.item)}>`;
    case 'tuple':
      return `${readonly}[${crossing.items.map(inner).join(', ')}]`;
    case 'record': {
      // Compilers differ in the order of fields.
      const fields = crossing.fields
        .toSorted(([a], [b]) => byCodeUnit(a, b))
        .map(([name, field]) => `${name}: ${inner(field)}`);
      const known = fields.length > 0 ? `{ ${fields.join('; ')} }` : '{ [key: string]: never }';
      return crossing.extends === undefined ? known : `${names.ofVariable(crossing.extends)} & ${known}`;
    }
    case 'function': {
      const result =
        direction === 'in' && crossing.result.kind === 'unit' ? 'null | void' : inner(crossing.result);
      return `${parametersText(crossing.args, opposite(direction), names)} => ${result}`;
    }
    case 'union':
    case 'handle': {
      const args = crossing.args.map((arg) => typeText(arg, 'out', names));
      return names.ofType(crossing.type) + (args.length > 0 ? `<${args.join(', ')}>` : '');
    }
    default:
      return PRIMITIVES[crossing.kind];
  }
}
