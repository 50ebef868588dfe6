// The files in this folder are joined into one script. Each of its statements takes the place of Elm's definition of
// the same name, in code that was compiled with --optimize. `name$help` comes along with `name`, and
// `name$original` is the function that it replaces.
//
// The script is ES5, since a large program does not pass through the bundler's transpiler.

/** The empty list has no `b`. */
interface List<Item = unknown> {
  $: number;
  a: Item;
  b: List<Item> | undefined;
}

/** `$` is 0 for `Just`. */
interface Maybe {
  $: number;
  a: unknown;
}

interface Pair {
  a: unknown;
  b: unknown;
}

/** A function of several arguments, which only `A2` and its like can call. */
interface Curried {
  a: number;
}

/** Old engines lack it. */
interface ObjectConstructor {
  assign?(...objects: object[]): object;
}

type Unary<Result = unknown> = (value: unknown) => Result;

declare function F2<A, B>(plain: (a: A, b: B) => unknown): Curried;
declare function F3<A, B, C>(plain: (a: A, b: B, c: C) => unknown): Curried;
declare function F4<A, B, C, D>(plain: (a: A, b: B, c: C, d: D) => unknown): Curried;
declare function A2(curried: Curried, a: unknown, b: unknown): unknown;

declare function _Debug_crash(reason: number): never;
declare function _List_Cons(head: unknown, tail: List): List;
declare function _List_toArray<Item>(list: List<Item>): Item[];
declare function _Utils_Tuple2(a: unknown, b: unknown): Pair;
declare function _Utils_ap(front: List, back: List): List;
declare function _Utils_cmp$original(x: unknown, y: unknown): number;
declare function _Utils_update$original(record: object, changes: object): object;
declare function _VirtualDom_organizeFacts(facts: List): unknown;
declare function $elm$core$Dict$toList(dict: unknown): List;
