// Carries a value of an old type over to a new one. What does not fit comes from a fresh value of the new type.
// For a model, that is what the new init gives. Say that an edit adds the field `step`:
//
//     running  { count = 7 }
//     fresh    { count = 0, step = 1 }
//     result   { count = 7, step = 1 }
//
// No Elm value is `undefined`, so that stands for "none" throughout.
import { COLLECTIONS } from './collections';
import { constructorsOf, type TypeChange } from './type-change';
import { argumentsOf, isNamed, isRecord, type NamedType, type RecordType, type ValueType } from './types';

type Fields = Record<string, unknown>;

/** A place whose value was taken from the fresh one. */
export interface FreshPlace {
  path: string;
  /** `lost`: it held more than a number, a string or the like, so perhaps something that had been loaded. */
  was: 'absent' | 'plain' | 'lost';
}

/** One place in the old value, with what the new code wants there. */
interface Place<Type extends ValueType = ValueType> {
  path: string;
  value: unknown;
  from: Type;
  to: Type;
  fresh: unknown;
}

/** Elm puts an underscore before a field that JavaScript reserves. */
function keyOfField(record: Fields, name: string): string {
  return Object.keys(record).includes(name) ? name : `_${name}`;
}

/** Those of a constructor or a tuple. */
function argumentKeysOf(value: Fields | undefined): string[] {
  return Object.keys(value ?? {}).filter((key) => key !== '$');
}

export class Carrier {
  readonly fromFresh: FreshPlace[] = [];
  /** Counts the places that kept their old value. */
  kept = 0;

  constructor(readonly change: TypeChange) {}

  /** The old value in its new type, else the fresh one, else nothing. */
  carry(place: Place): unknown {
    const [freshBefore, keptBefore] = [this.fromFresh.length, this.kept];
    const carried = this.#convert(place);
    if (carried !== undefined) return carried;
    this.fromFresh.length = freshBefore;
    this.kept = keptBefore;
    return this.#take(place.path, place.fresh, typeof place.value === 'object' ? 'lost' : 'plain');
  }

  /** For a field or an argument, which the old type may lack. */
  #carryOrAdd({ from, ...place }: Omit<Place, 'from'> & Partial<Place>): unknown {
    return from === undefined
      ? this.#take(place.path, place.fresh, 'absent')
      : this.carry({ ...place, from });
  }

  #take(path: string, fresh: unknown, was: FreshPlace['was']): unknown {
    if (fresh !== undefined) this.fromFresh.push({ path, was });
    return fresh;
  }

  #convert(place: Place): unknown {
    const { value, from, to } = place;
    if (this.change.isSame(from, to)) {
      this.kept++;
      return value;
    }
    if (isRecord(from) && isRecord(to)) return this.#convertRecord({ ...place, from, to });
    if (!isNamed(from) || !isNamed(to)) return undefined;
    const named = { ...place, from, to };
    if (from[0] !== to[0]) return this.#convertCustom(named);
    if (from[0] === '#') return this.#convertTuple(named);
    return COLLECTIONS.has(from[0]) ? this.#convertCollection(named) : this.#convertCustom(named);
  }

  #convertRecord(place: Place<RecordType>): unknown {
    const [old, fresh] = [place.value as Fields, place.fresh as Fields | undefined];
    const oldTypes = new Map(place.from.fields);
    const record: Fields = {};
    for (const [name, to] of place.to.fields) {
      const from = oldTypes.get(name);
      const key = keyOfField(from === undefined ? (fresh ?? {}) : old, name);
      const path = `${place.path}.${name}`;
      record[key] = this.#carryOrAdd({ path, value: old[key], from, to, fresh: fresh?.[key] });
      if (record[key] === undefined) return undefined;
    }
    return record;
  }

  #convertTuple(place: Place<NamedType>): unknown {
    if (place.from.length !== place.to.length) return undefined;
    return this.#convertArguments(place, argumentsOf(place.from), argumentsOf(place.to));
  }

  #convertCollection({ path, value, from, to, fresh }: Place<NamedType>): unknown {
    const carrierOf = (index: number) => {
      const types = { from: from.at(index) as ValueType, to: to.at(index) as ValueType };
      return (item: unknown, freshItem: unknown): unknown =>
        this.carry({ path: `${path}[]`, value: item, fresh: freshItem, ...types });
    };
    this.kept++;
    return COLLECTIONS.get(from[0])?.(value, fresh, { key: carrierOf(1), item: carrierOf(-1) });
  }

  /** Goes by the constructor's name, so the type itself may be renamed or moved. */
  #convertCustom(place: Place<NamedType>): unknown {
    const before = this.change.before.customTypes[place.from[0]];
    const after = this.change.after.customTypes[place.to[0]];
    if (!before || !after) return undefined;
    if ((before.isSealed || after.isSealed) && place.from[0] !== place.to[0]) return undefined;
    // A type that the kernel implements declares a constructor that its values do not have.
    const constructor = String((place.value as Fields).$);
    const from = constructorsOf(place.from, before).get(constructor);
    const to = constructorsOf(place.to, after).get(constructor);
    if (!from || !to) return undefined;

    if (before.constructors.length > 1) this.kept++;
    const freshFits = !after.isSealed && (place.fresh as Fields | undefined)?.$ === constructor;
    const path = `${place.path}.${constructor}`;
    return this.#convertArguments({ ...place, path, fresh: freshFits ? place.fresh : undefined }, from, to);
  }

  #convertArguments(place: Place, fromTypes: ValueType[], toTypes: ValueType[]): unknown {
    const [old, fresh] = [place.value as Fields, place.fresh as Fields | undefined];
    const keys = argumentKeysOf(toTypes.length > fromTypes.length ? fresh : old);
    const converted: Fields = { $: old.$ };
    for (const [index, to] of toTypes.entries()) {
      const [key, from] = [keys[index], fromTypes[index]];
      if (key === undefined) return undefined;
      const path = toTypes.length > 1 ? `${place.path}.${index + 1}` : place.path;
      converted[key] = this.#carryOrAdd({ path, value: old[key], from, to, fresh: fresh?.[key] });
      if (converted[key] === undefined) return undefined;
    }
    return converted;
  }
}
