// Elm's types, as the build describes them to the page.

/** Also a function, a tuple, or a variable of the whole program. A package's type has its release in its name. */
export type NamedType = [name: string, ...args: ValueType[]];

export interface RecordType {
  fields: [name: string, type: ValueType][];
  /** The `a` in `{ a | x : Int }`. */
  base?: ValueType;
}

/** A number stands for that parameter of the custom type in whose constructors it occurs. */
export type ValueType = NamedType | RecordType | number;

export interface CustomType {
  constructors: [name: string, args: ValueType[]][];
  /** Whether a package hides the constructors. Its values may then have rules that their type does not tell. */
  isSealed: boolean;
}

/** The types of one main. */
export interface AppTypes {
  model: ValueType;
  msg: ValueType;
  /** By name. Of the packages' types it has only those with parameters, unless a package from a folder lets the others change. */
  customTypes: Record<string, CustomType | undefined>;
}

export function isNamed(type: ValueType): type is NamedType {
  return Array.isArray(type);
}

export function isRecord(type: ValueType): type is RecordType {
  return typeof type === 'object' && !isNamed(type);
}

export function argumentsOf([, ...args]: NamedType): ValueType[] {
  return args;
}

export function innerTypesOf(type: ValueType): ValueType[] {
  if (isNamed(type)) return argumentsOf(type);
  return isRecord(type) ? type.fields.map(([, field]) => field) : [];
}

/** Puts `args` in the place of the parameters. */
export function instantiate(type: ValueType, args: ValueType[]): ValueType {
  if (typeof type === 'number') return args[type] ?? type;
  if (isNamed(type)) return [type[0], ...argumentsOf(type).map((each) => instantiate(each, args))];
  const fields = type.fields.map(([name, field]): [string, ValueType] => [name, instantiate(field, args)]);
  const base = type.base === undefined ? undefined : instantiate(type.base, args);
  return { fields: base !== undefined && isRecord(base) ? [...base.fields, ...fields] : fields };
}
