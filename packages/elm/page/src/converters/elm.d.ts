// The files in this folder are joined into one script, whose statements become definitions of a library's Program.
// So they see these definitions of Elm's, and whatever a library does not use is pruned.

interface ElmTagged {
  $: string | number;
  [field: string]: unknown;
}

declare function _List_fromArray(items: unknown[]): unknown;
declare function _List_toArray(list: unknown): unknown[];
declare const _Utils_Tuple0: unknown;
declare function _Utils_Tuple2(a: unknown, b: unknown): unknown;
declare function _Utils_Tuple3(a: unknown, b: unknown, c: unknown): unknown;
declare function _Utils_chr(character: string): unknown;
declare function _Json_wrap(value: unknown): unknown;
declare function _Json_unwrap(value: unknown): unknown;
declare const $elm$core$Maybe$Nothing: ElmTagged;
declare function $elm$core$Maybe$Just(value: unknown): ElmTagged;
declare function $elm$core$Array$fromList(list: unknown): unknown;
declare function $elm$core$Array$toList(array: unknown): unknown;
declare function $elm$core$Set$fromList(list: unknown): unknown;
declare function $elm$core$Set$toList(set: unknown): unknown;
declare function $elm$core$Dict$fromList(list: unknown): unknown;
declare function $elm$core$Dict$toList(dict: unknown): unknown;
