/** Getters can lead through the whole document, or make new objects without end. */
const _Lazy_MOST_BEHIND_GETTERS = 1000;

/** Where `others` has what `JSON.stringify` would have taken in the object's place. */
const _Lazy_JSON = 'toJSON()';

function _Lazy_isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

function _Lazy_isPlain(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return !prototype || prototype === Object.prototype || prototype === Array.prototype;
}

function _Lazy_setField(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Elm takes a FileList for an array. */
function _Lazy_emptyLike(object: object): Fields {
  return (Array.isArray(object) || object instanceof FileList ? new Array(object.length) : {}) as Fields;
}

/** What the Elm code names of the fields that objects inherit from this one. */
function _Lazy_inheritedNames(prototype: object | null, known: Map<unknown, string[]>): string[] {
  if (!prototype || prototype === Object.prototype || prototype === Array.prototype) return [];
  const names =
    known.get(prototype) ||
    Object.getOwnPropertyNames(prototype)
      .filter(_Lazy_isNamed)
      .concat(_Lazy_inheritedNames(Object.getPrototypeOf(prototype) as object | null, known));
  known.set(prototype, names);
  return names;
}

function _Lazy_contentsNow(object: Fields, known: Map<unknown, string[]>): Contents {
  const others = Object.create(null) as Fields;
  if (ArrayBuffer.isView(object) && 'length' in object)
    return { own: Uint8Array.prototype.slice.call(object) as unknown as Fields, others, isPartial: true };

  const own = _Lazy_emptyLike(object);
  const copy = (into: Fields, name: string, read = (): unknown => object[name]): void => {
    if (name in others) return;
    try {
      _Lazy_setField(into, name, read());
    } catch (error) {
      const get = (): never => {
        throw error;
      };
      Object.defineProperty(others, name, { get });
    }
  };
  // Scripts hang whole frameworks on nodes and windows.
  const isPartial = !_Lazy_isPlain(object) && (!!object.nodeType || object.window === object);
  for (const name of Object.keys(object)) if (!isPartial || _Lazy_isNamed(name)) copy(own, name);
  const hidden = Array.isArray(object) ? [] : Object.getOwnPropertyNames(object);
  for (const name of hidden.concat(
    _Lazy_inheritedNames(Object.getPrototypeOf(object) as object | null, known),
  ))
    if (!Object.prototype.hasOwnProperty.call(own, name) && _Lazy_isNamed(name)) copy(others, name);
  const { toJSON } = object;
  if (typeof toJSON === 'function') copy(others, _Lazy_JSON, () => toJSON.call(object, ''));
  return { own, others, isPartial };
}

/** Adds the values and all that a decoder can reach from them, nearest first. */
function _Lazy_keep(snapshot: Snapshot, values: unknown[], fieldsLeft: number): void {
  const known = new Map<unknown, string[]>();
  const queue: Fields[] = [];
  let gettersLeft = _Lazy_MOST_BEHIND_GETTERS;

  function reach(value: unknown, holder?: Fields, name = ''): void {
    if (!_Lazy_isObject(value) || snapshot.has(value) || value instanceof String) return;
    snapshot.set(value, null);
    const field = holder && Object.getOwnPropertyDescriptor(holder, name);
    if (!holder || (field && !field.get) || gettersLeft-- > 0) queue.push(value);
  }

  for (const value of values) reach(value);
  for (let index = 0; index < queue.length && fieldsLeft > 0; index++) {
    const object = queue[index] as Fields;
    try {
      if ((Array.isArray(object) || ArrayBuffer.isView(object)) && Number(object.length) > fieldsLeft)
        continue;
      const contents = _Lazy_contentsNow(object, known);
      snapshot.set(object, contents);
      for (const fields of ArrayBuffer.isView(object) ? [contents.others] : [contents.own, contents.others]) {
        const names = Object.keys(fields);
        fieldsLeft -= names.length;
        for (const name of names) reach(fields[name], object, name);
      }
    } catch {
      // As with a window of another origin. Reading it gives a warning.
    }
  }
}

function _Lazy_hasSameFields(a: Fields, b: Fields): boolean {
  const names = Object.keys(a);
  const namesOfB = Object.keys(b);
  const isSame = (x: unknown, y: unknown): boolean => x === y || (x !== x && y !== y);
  return (
    names.length === namesOfB.length &&
    a.length === b.length &&
    names.every((name, index) => name === namesOfB[index] && isSame(a[name], b[name]))
  );
}

function _Lazy_isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  let isSame = a.size === b.size;
  a.forEach((ofA, object) => {
    const ofB = b.get(object);
    if (!isSame || !ofA || !ofB) isSame = isSame && ofA === ofB;
    // Listing the fields of a large buffer would cost far more than a second copy of it.
    else if (ArrayBuffer.isView(object) && Number(ofA.own.length) > _Lazy_MOST_EARLIER_FIELDS) isSame = false;
    else isSame = _Lazy_hasSameFields(ofA.own, ofB.own) && _Lazy_hasSameFields(ofA.others, ofB.others);
  });
  return isSame;
}
