// With --debug, Elm gives each main a description of its messages' type. The debugger checks an imported history
// against it. Elm needs every interface file to print it, which takes seconds in a large app, so we write it ourselves.
import type { Format } from '../binary/cursor';
import { inOrderOfTypes } from '../binary/name-order';
import type { WrittenType } from '../binary/written-types';
import type { Interfaces } from './interfaces';
import { keyOf, type TypeName } from './types';

const LIST = 'elm/core:List.List';

/** The types that are named in some others, by `keyOf`. */
class Mentions {
  readonly aliases = new Map<string, TypeName>();
  readonly unions = new Map<string, TypeName>();

  /** Gives the type as Elm source. `place` tells whether it needs parentheses. */
  show(type: WrittenType, place: 'alone' | 'beside an arrow' | 'argument' = 'alone'): string {
    switch (type.kind) {
      case 'variable':
        return type.name;
      case 'function': {
        const text = `${this.show(type.from, 'beside an arrow')} -> ${this.show(type.to)}`;
        return place === 'alone' ? text : `(${text})`;
      }
      case 'tuple':
        return type.items.length === 0 ? '()' : `( ${type.items.map((each) => this.show(each)).join(', ')} )`;
      case 'record': {
        const fields = type.fields.map(([name, field]) => `${name} : ${this.show(field)}`).join(', ');
        if (type.extends !== undefined) return `{ ${type.extends} | ${fields} }`;
        return fields === '' ? '{}' : `{ ${fields} }`;
      }
      case 'named':
        this.unions.set(keyOf(type.type), type.type);
        return this.#applied(type.type, type.args, place === 'argument');
      case 'alias': {
        // Elm also notes what the alias means, which tells the round in which each type is described.
        if (!this.aliases.has(keyOf(type.type))) this.show(type.meaning);
        this.aliases.set(keyOf(type.type), type.type);
        const args = type.args.map(([, each]) => each);
        return this.#applied(type.type, args, place === 'argument');
      }
    }
  }

  #applied(name: TypeName, args: WrittenType[], isArgument: boolean): string {
    const text = [publicName(name), ...args.map((each) => this.show(each, 'argument'))].join(' ');
    return isArgument && args.length > 0 ? `(${text})` : text;
  }
}

function publicName({ module, name }: TypeName): string {
  return `${module}.${name}`;
}

function describeAlias(interfaces: Interfaces, name: TypeName, mentions: Mentions): object | undefined {
  const alias = interfaces.homeOf(name)?.writtenAlias(name.name);
  return alias && { args: alias.variables, type: mentions.show(alias.meaning) };
}

function describeUnion(interfaces: Interfaces, name: TypeName, mentions: Mentions): object | undefined {
  if (keyOf(name) === LIST) return { args: ['a'], tags: {} };
  const union = interfaces.homeOf(name)?.writtenUnions.get(name.name);
  const tags = union?.constructors.map(({ name, args }) => [name, args.map((each) => mentions.show(each))]);
  return union && { args: union.variables, tags: Object.fromEntries(tags ?? []) };
}

/** The JSON that Elm prints as a main's `types`, to the letter. Nothing if a type cannot be read. */
export function debuggerTypesOf(
  interfaces: Interfaces,
  format: Format,
  message: WrittenType,
): string | undefined {
  const mentions = new Mentions();
  const messageText = mentions.show(message);
  const described = new Set<string>();
  // Two packages can have a type of one name. Elm then repeats the key, so these are no objects.
  const [aliases, unions]: [string[], string[]] = [[], []];
  const newAmong = (names: Map<string, TypeName>): TypeName[] =>
    [...names].flatMap(([key, name]) => (described.has(key) ? [] : [name])).sort(inOrderOfTypes(format));

  // Each round describes the types that the last one mentioned.
  while (described.size < mentions.aliases.size + mentions.unions.size) {
    const round = [
      { names: newAmong(mentions.aliases), describe: describeAlias, entries: aliases },
      { names: newAmong(mentions.unions), describe: describeUnion, entries: unions },
    ];
    for (const { names, describe, entries } of round) {
      for (const name of names) {
        const description = describe(interfaces, name, mentions);
        if (!description) return undefined;
        described.add(keyOf(name));
        entries.push(`${JSON.stringify(publicName(name))}:${JSON.stringify(description)}`);
      }
    }
  }
  return `{"message":${JSON.stringify(messageText)},"aliases":{${aliases}},"unions":{${unions}}}`;
}
