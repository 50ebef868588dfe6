// How elm/json reads a Value while a held message is handled.

let _Lazy_hasWarned = false;

function _Lazy_warnOfLateRead(value: unknown, field?: string): void {
  if (_Lazy_hasWarned) return;
  _Lazy_hasWarned = true;
  const what = field === undefined ? 'this object' : 'the field "' + field + '" of this object';
  console.warn(
    'parcel-elm: Elm read ' + what + ' after waiting for a lazy module. It may have changed since.',
    value,
  );
}

function _Lazy_contentsThen(value: unknown): Contents | null | undefined {
  for (const snapshot of _Lazy_past || []) if (snapshot.has(value)) return snapshot.get(value);
  return undefined;
}

/** What a decoder looks into in the value's place: for one field, or else for all items. */
function _Lazy_asItWas(value: unknown, field?: string): unknown {
  if (!_Lazy_past) return value;
  const contents = _Lazy_contentsThen(value);
  if (contents === undefined) return value;
  if (contents) {
    if (field !== undefined && field in contents.others) return contents.others;
    if (field === undefined || field in contents.own || _Lazy_wasAbsent(value as Fields, contents, field))
      return contents.own;
  }
  _Lazy_warnOfLateRead(value, field);
  return value;
}

/** For a field that the snapshot lacks. False if it may have been there, and was passed over. */
function _Lazy_wasAbsent(object: Fields, { isPartial }: Contents, field: string): boolean {
  if (!(field in object)) return true;
  if (ArrayBuffer.isView(object)) return false;
  return _Lazy_isNamed(field) || (!isPartial && Object.prototype.propertyIsEnumerable.call(object, field));
}

/** The second argument of `JSON.stringify` in `Encode.encode`. */
function _Lazy_jsonReplacer(): unknown {
  // `now` has been through `toJSON` already.
  function replace(this: Fields, name: string, now: unknown): unknown {
    const value = this[name];
    const contents = _Lazy_contentsThen(value);
    if (contents) return _Lazy_asItWas(_Lazy_JSON in contents.others ? contents.others[_Lazy_JSON] : value);
    if (contents === null) _Lazy_warnOfLateRead(value);
    return now;
  }
  return _Lazy_past && replace;
}
