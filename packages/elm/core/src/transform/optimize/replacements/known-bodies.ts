/**
 * The fingerprints of the code that each replacement was checked against: elm/core 1.0.2 to 1.0.5, and
 * elm/virtual-dom 1.0.2 to 1.0.5, as each compiler prints them. replacements.test.ts shows those that are missing.
 * Lamdera prints shorter tail calls, and has an `==` of its own for its containers, which must never be listed here.
 */
export const KNOWN_BODIES: Record<string, string[] | undefined> = {
  conventions: ['392534fec16a'],
  _List_Nil: ['04c16b2f051b'],
  $elm$core$Maybe$Nothing: ['a6fb8e090f1b'],
  $elm$core$Dict$RBEmpty_elm_builtin: ['626264e323fc'],
  _Utils_cmp: ['29e1344d1700'],
  _Utils_eq: ['7b0c5ebe92a9', '188d1d641b0c'],
  $elm$core$List$map: ['bbf6bdd5cd11', '467dfb9448ff'],
  $elm$core$List$indexedMap: ['6203531021e6', 'aeeef606e046'],
  _List_map2: ['9c57fda66974'],
  $elm$core$List$filter: ['0fbcce07293e', 'b5b237c3ad57'],
  $elm$core$List$filterMap: ['1dc61799502e', '8c97a66b8873'],
  $elm$core$List$partition: ['394de7d2dcd2', '2a08349d6313'],
  $elm$core$List$unzip: ['a8350a99b9ee', 'b1cecf42bffc'],
  $elm$core$List$append: ['a05e22fcff15', 'c40592bc5f89'],
  $elm$core$List$concat: ['006beb6add23', '23bbb8cef2e7'],
  $elm$core$List$reverse: ['24590c903166', 'bb44c7e7f3d7'],
  _List_sortBy: ['46c2c860aa22'],
  $elm$core$List$foldr: ['e3fa718375ee', '6c4dcf1123fa'],
  $elm$core$List$length: ['56a2b0286385', 'b5e1d2dddd76'],
  $elm$core$List$all: ['633d4b4da8a2', '0808882ebb47'],
  $elm$core$List$member: ['4b06c4470f91', '96d228a0f4da'],
  $elm$core$String$join: ['7c0dbd940ab5'],
  _String_startsWith: ['86770d9f99cd'],
  _String_endsWith: ['7eb59c9b83ee'],
  _String_fromList: ['c3ad1944b374'],
  _String_filter: ['72dc01450a30'],
  _Utils_update: ['31089d138d82'],
  _VirtualDom_nodeNS: ['fe9d38dbb5a0'],
};
