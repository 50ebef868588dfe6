import {
  argumentsOf,
  innerTypesOf,
  instantiate,
  isNamed,
  isRecord,
  type AppTypes,
  type CustomType,
  type NamedType,
  type ValueType,
} from './types';

function addNamesIn(type: ValueType, names: Set<string>): void {
  if (isNamed(type)) names.add(type[0]);
  for (const inner of innerTypesOf(type)) addNamesIn(inner, names);
}

/** `TypeChange` remembers comparisons by object, so `constructorsOf` must give the same objects for a type each time. */
const instantiated = new WeakMap<NamedType, Map<string, ValueType[]>>();

/** For each constructor of a type, the types of its arguments. */
export function constructorsOf(type: NamedType, { constructors }: CustomType): Map<string, ValueType[]> {
  const fill = (each: ValueType): ValueType => instantiate(each, argumentsOf(type));
  const known = instantiated.get(type) ?? new Map(constructors.map(([name, args]) => [name, args.map(fill)]));
  instantiated.set(type, known);
  return known;
}

/** Compares the types of two builds. */
export class TypeChange {
  readonly #sameByName = new Map<string, boolean>();
  readonly #compared = new Map<ValueType, Map<ValueType, boolean>>();

  constructor(
    readonly before: AppTypes,
    readonly after: AppTypes,
  ) {}

  /** Whether a type of the old build is one of the new, at every depth. */
  isSame(from: ValueType, to: ValueType): boolean {
    const answers = this.#compared.get(from) ?? new Map<ValueType, boolean>();
    const answer = answers.get(to) ?? this.#compare(from, to);
    this.#compared.set(from, answers.set(to, answer));
    return answer;
  }

  #compare(from: ValueType, to: ValueType): boolean {
    if (isRecord(from) && isRecord(to)) {
      const fields = new Map(to.fields);
      return (
        from.fields.length === fields.size &&
        from.fields.every(([name, field]) => this.#isSameAs(field, fields.get(name)))
      );
    }
    if (!isNamed(from) || !isNamed(to) || from[0] !== to[0] || from.length !== to.length) return false;
    const args = argumentsOf(to);
    return (
      this.#isSameByName(from[0]) &&
      argumentsOf(from).every((each, index) => this.#isSameAs(each, args[index]))
    );
  }

  #isSameAs(from: ValueType, to: ValueType | undefined): boolean {
    return to !== undefined && this.isSame(from, to);
  }

  #isSameByName(name: string): boolean {
    const answer = this.#sameByName.get(name) ?? this.#compareDefinitions(name);
    this.#sameByName.set(name, answer);
    return answer;
  }

  /** Looks at a custom type, and at all that its values can hold. */
  #compareDefinitions(first: string): boolean {
    const names = new Set([first]);
    // The loop also visits what it adds to the set.
    for (const name of names) {
      if (this.#sameByName.get(name)) continue;
      const definition = this.before.customTypes[name];
      if (JSON.stringify(definition) !== JSON.stringify(this.after.customTypes[name])) return false;
      for (const [, args] of definition?.constructors ?? []) for (const each of args) addNamesIn(each, names);
    }
    for (const name of names) this.#sameByName.set(name, true);
    return true;
  }
}
