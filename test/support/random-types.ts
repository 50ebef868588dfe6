// Random types of models, random changes to them, and a check of values that knows nothing of the product.
import type { Random } from './random';

export type Type =
  | { kind: 'Int' | 'Float' | 'String' | 'Bool' | 'Char' }
  | { kind: 'List' | 'Array' | 'Maybe' | 'Box' | 'function'; item: Type }
  | { kind: 'Dict'; key: Type; item: Type }
  | { kind: 'Set'; key: Type }
  | { kind: 'Result' | 'tuple'; items: [Type, Type] }
  | { kind: 'record'; fields: Record<string, Type> }
  | { kind: 'custom'; name: string; constructors: Record<string, Type[]> };

/** `default` is reserved in JavaScript, and `constructor` is on every object. */
const FIELDS = ['a', 'b', 'c', 'default', 'constructor'];

export class TypeMaker {
  #names = 0;

  constructor(readonly random: Random) {}

  type(depth: number): Type {
    const { random } = this;
    const inner = () => this.type(depth - 1);
    const key = (): Type => ({ kind: random.pick(['Int', 'String'] as const) });
    if (depth <= 0) return { kind: random.pick(['Int', 'Float', 'String', 'Bool', 'Char'] as const) };
    return random.pick<() => Type>([
      () => this.type(0),
      () => ({ kind: random.pick(['List', 'Array', 'Maybe', 'Box', 'function'] as const), item: inner() }),
      () => ({ kind: random.pick(['List', 'Array', 'Maybe'] as const), item: inner() }),
      () => (random.chance(70) ? { kind: 'Dict', key: key(), item: inner() } : { kind: 'Set', key: key() }),
      () => ({ kind: random.pick(['Result', 'tuple'] as const), items: [inner(), inner()] }),
      () => this.record(depth),
      () => this.record(depth),
      () => {
        const name = `T${this.#names++}`;
        const constructors = random.many(1, 3, (index) => [`${name}c${index}`, random.many(0, 2, inner)]);
        return { kind: 'custom', name, constructors: Object.fromEntries(constructors) };
      },
    ])();
  }

  record(depth: number): Type {
    const names = FIELDS.filter(() => this.random.chance(55));
    return { kind: 'record', fields: Object.fromEntries(names.map((name) => [name, this.type(depth - 1)])) };
  }

  /** The same type, apart from a few places. */
  changed(type: Type): Type {
    const { random } = this;
    const change = (each: Type) => this.changed(each);
    const survivors = <Item>(items: Item[]) => items.filter(() => random.chance(88));
    if (random.chance(10)) return this.type(random.int(2));
    switch (type.kind) {
      case 'record': {
        const fields = survivors(Object.entries(type.fields)).map(([name, each]) => [name, change(each)]);
        if (random.chance(30)) fields.push(['added', this.type(1)]);
        return { ...type, fields: Object.fromEntries(fields) };
      }
      case 'custom': {
        const constructors = survivors(Object.entries(type.constructors)).map(([name, args]) => [
          name,
          [...survivors(args).map(change), ...(random.chance(10) ? [this.type(0)] : [])],
        ]);
        if (constructors.length === 0 || random.chance(30)) constructors.push([`${type.name}new`, []]);
        const name = random.chance(10) ? `${type.name}Renamed` : type.name;
        return { ...type, name, constructors: Object.fromEntries(constructors) };
      }
      case 'Result':
      case 'tuple':
        return { ...type, items: [change(type.items[0]), change(type.items[1])] };
      default: {
        const key = 'key' in type && random.chance(15) && { key: { kind: random.pick(['Int', 'String']) } };
        return { ...type, ...key, ...('item' in type && { item: change(type.item) }) } as Type;
      }
    }
  }
}

function annotation(type: Type, declarations: string[]): string {
  const inner = (each: Type) => annotation(each, declarations);
  if (type.kind === 'record')
    return `{ ${Object.entries(type.fields).map(([name, each]) => `${name} : ${inner(each)}`)} }`;
  if (type.kind === 'tuple') return `( ${type.items.map(inner)} )`;
  if (type.kind === 'function') return `(() -> ${inner(type.item)})`;
  if (type.kind === 'custom') {
    const constructors = Object.entries(type.constructors).map(([name, args]) =>
      [name, ...args.map(inner)].join(' '),
    );
    declarations.push(`type ${type.name} = ${constructors.join(' | ')}`);
    return type.name;
  }
  const args = 'items' in type ? type.items : [type['key'], type['item']].filter(Boolean);
  return `(${[type.kind, ...args.map(inner)].join(' ')})`;
}

function expression(type: Type, random: Random): string {
  const inner = (each: Type) => `(${expression(each, random)})`;
  const list = (item: () => string) => `[ ${random.many(0, 3, item)} ]`;
  switch (type.kind) {
    case 'Int':
      return String(random.int(4));
    case 'Float':
      return `${random.int(4)}.5`;
    case 'String':
      return `"s${random.int(4)}"`;
    case 'Bool':
      return random.pick(['True', 'False']);
    case 'Char':
      return `'${random.int(4)}'`;
    case 'List':
      return list(() => inner(type.item));
    case 'Array':
      return `Array.repeat ${random.pick([0, 2, 40])} ${inner(type.item)}`;
    case 'Maybe':
      return random.chance(30) ? 'Nothing' : `Just ${inner(type.item)}`;
    case 'Box':
      return `Box ${inner(type.item)} { extra = 1, content = ${inner(type.item)} }`;
    case 'function':
      return `always ${inner(type.item)}`;
    case 'Dict':
      return `Dict.fromList ${list(() => `( ${inner(type.key)}, ${inner(type.item)} )`)}`;
    case 'Set':
      return `Set.fromList ${list(() => inner(type.key))}`;
    case 'Result':
      return random.chance(50) ? `Err ${inner(type.items[0])}` : `Ok ${inner(type.items[1])}`;
    case 'tuple':
      return `( ${type.items.map(inner)} )`;
    case 'record':
      return `{ ${Object.entries(type.fields).map(([name, each]) => `${name} = ${inner(each)}`)} }`;
    case 'custom': {
      const [name, args] = random.pick(Object.entries(type.constructors));
      return [name, ...args.map(inner)].join(' ');
    }
  }
}

/** A main whose model is `value`, a random one of the type. */
export function modelModule(name: string, type: Type, random: Random): string {
  const declarations: string[] = [];
  const model = annotation(type, declarations);
  return `module ${name} exposing (main)
import Array exposing (Array)
import Dict exposing (Dict)
import Set exposing (Set)
type Box a = Box a { extra : Int, content : a }
${declarations.join('\n')}
value = ${expression(type, random)}
main : Program () ${model} ()
main = Platform.worker { init = \\_ -> ( value, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }
`;
}

export const keyOfField = (name: string): string => (name === 'default' ? '_default' : name);

function hasFields(value, types: Record<string, Type>, tag?: string): boolean {
  const keys = [...Object.keys(types), ...(tag === undefined ? [] : ['$'])];
  return (
    typeof value === 'object' &&
    value.$ === tag &&
    String(Object.keys(value).sort()) === String(keys.sort()) &&
    Object.entries(types).every(([key, type]) => fits(value[key], type))
  );
}

const isMadeBy = (value, constructor: string, args: Type[] | undefined): boolean =>
  !!args &&
  hasFields(value, Object.fromEntries(args.map((type, index) => ['abc'[index], type])), constructor);

function isDict(value, key: Type, fitsItem: (item) => boolean): boolean {
  if (value.$ === 'RBEmpty_elm_builtin') return true;
  const sidesFit = () => isDict(value.d, key, fitsItem) && isDict(value.e, key, fitsItem);
  return value.$ === 'RBNode_elm_builtin' && fits(value.b, key) && fitsItem(value.c) && sidesFit();
}

/** Whether a value of unoptimized Elm has the type. */
export function fits(value, type: Type): boolean {
  switch (type.kind) {
    case 'Int':
      return Number.isInteger(value);
    case 'Float':
      return typeof value === 'number' && !Number.isInteger(value);
    case 'String':
      return typeof value === 'string';
    case 'Bool':
      return typeof value === 'boolean';
    case 'Char':
      return Object.prototype.toString.call(value) === '[object String]' && typeof value === 'object';
    case 'function':
      return typeof value === 'function' && fits(value({ $: '#0' }), type.item);
    case 'List':
      return isMadeBy(value, '[]', []) || isMadeBy(value, '::', [type.item, type]);
    case 'Array': {
      if (value.$ !== 'Array_elm_builtin') return false;
      const items = [...value.c.flatMap((leaf) => leaf.a), ...value.d];
      return items.length === value.a && items.every((item) => fits(item, type.item));
    }
    case 'Maybe':
      return isMadeBy(value, 'Nothing', []) || isMadeBy(value, 'Just', [type.item]);
    case 'Box':
      return isMadeBy(value, 'Box', [
        type.item,
        { kind: 'record', fields: { extra: { kind: 'Int' }, content: type.item } },
      ]);
    case 'Dict':
      return isDict(value, type.key, (item) => fits(item, type.item));
    case 'Set':
      return value.$ === 'Set_elm_builtin' && isDict(value.a, type.key, (item) => item.$ === '#0');
    case 'Result':
      return isMadeBy(value, 'Err', [type.items[0]]) || isMadeBy(value, 'Ok', [type.items[1]]);
    case 'tuple':
      return isMadeBy(value, '#2', type.items);
    case 'record':
      return hasFields(
        value,
        Object.fromEntries(Object.entries(type.fields).map(([name, each]) => [keyOfField(name), each])),
      );
    case 'custom':
      return isMadeBy(value, value.$, type.constructors[value.$]);
  }
}
