/**
 * Whether a decoder, lazy or not, may ask for this name. A decoder can reach a getter only by its name, so the
 * others need not be called. Core's `transform/lazy/field-names.ts` writes the filter, with the same hash.
 */
function _Lazy_isNamed(name: string): boolean {
  let hash = 0;
  for (let round = 1; round <= 6; round++) {
    for (let index = 0; index < name.length; index++)
      hash = (hash * 8191 + name.charCodeAt(index) * round) % 2147483647;
    const bit = hash % (_Lazy_fieldNames.length * 6);
    if (!(((_Lazy_fieldNames.charCodeAt(Math.floor(bit / 6)) - 48) >> (bit % 6)) & 1)) return false;
  }
  return true;
}
