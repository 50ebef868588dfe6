import { byCodeUnit } from '../../base';
import type { FullName } from '../binary/cursor';
import type { WrittenType } from '../binary/written-types';

export type TypeName = FullName;

/** A type as the compiler inferred it, with its aliases expanded. */
export type ElmType =
  | { kind: 'function'; from: ElmType; to: ElmType }
  | { kind: 'variable'; name: string }
  /** `extends` is the variable in `{ a | x : Int }`. */
  | { kind: 'record'; fields: [string, ElmType][]; extends?: string }
  /** Unit has no items. */
  | { kind: 'tuple'; items: ElmType[] }
  | { kind: 'named'; type: TypeName; args: ElmType[] };

export interface Union<Type = ElmType> {
  /** `opaque`: the type is exposed, but its constructors are not. */
  visibility: 'open' | 'opaque' | 'private';
  variables: string[];
  /** By index. */
  constructors: { name: string; args: Type[] }[];
  /** What `--optimize` makes of its values: tagged objects, numbers, or the one argument itself. */
  layout: 'tagged' | 'enum' | 'unboxed';
}

export interface WrittenAlias {
  variables: string[];
  meaning: WrittenType;
}

/** Its functions decode on their first call. */
export interface ModuleInterface {
  /** The exposed ones. */
  values(): Map<string, ElmType>;
  unions(): Map<string, Union>;
  writtenUnions: Map<string, Union<WrittenType>>;
  writtenAlias(name: string): WrittenAlias | undefined;
}

export function keyOf(type: TypeName): string {
  return `${type.package}:${type.module}.${type.name}`;
}

export function innerTypesOf(type: ElmType): ElmType[] {
  switch (type.kind) {
    case 'function':
      return [type.from, type.to];
    case 'variable':
      return [];
    case 'record':
      return type.fields.map(([, field]) => field);
    case 'tuple':
      return type.items;
    case 'named':
      return type.args;
  }
}

export function substitute(type: ElmType, values: Map<string, ElmType>): ElmType {
  const inner = (child: ElmType): ElmType => substitute(child, values);
  if (values.size === 0) return type;
  switch (type.kind) {
    case 'function':
      return { kind: 'function', from: inner(type.from), to: inner(type.to) };
    case 'variable':
      return values.get(type.name) ?? type;
    case 'tuple':
      return { kind: 'tuple', items: type.items.map(inner) };
    case 'named':
      return { ...type, args: type.args.map(inner) };
    case 'record': {
      const fields = type.fields.map(([name, field]): [string, ElmType] => [name, inner(field)]);
      const base = type.extends === undefined ? undefined : values.get(type.extends);
      if (base?.kind === 'record') return { ...base, fields: [...base.fields, ...fields] };
      return { kind: 'record', fields, extends: base?.kind === 'variable' ? base.name : type.extends };
    }
  }
}

/** Puts each alias's meaning in its place, and sorts fields by name. */
export function expand(type: WrittenType): ElmType {
  const expandEach = (named: [string, WrittenType][]): [string, ElmType][] =>
    named.map(([name, each]) => [name, expand(each)]);
  switch (type.kind) {
    case 'function':
      return { kind: 'function', from: expand(type.from), to: expand(type.to) };
    case 'variable':
      return type;
    case 'tuple':
      return { kind: 'tuple', items: type.items.map(expand) };
    case 'named':
      return { ...type, args: type.args.map(expand) };
    case 'record':
      return { ...type, fields: expandEach(type.fields).sort(([a], [b]) => byCodeUnit(a, b)) };
    case 'alias':
      return substitute(expand(type.meaning), new Map(type.isFilledIn ? [] : expandEach(type.args)));
  }
}
