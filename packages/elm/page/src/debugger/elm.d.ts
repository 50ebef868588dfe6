// The files in this folder are joined into one script, which mends the debugger of elm/browser. A statement that has a
// name of Elm's takes the place of that definition, and can call it as `name$original`. Values are as `--debug` makes them.
//
// The script is ES5, since a large program does not pass through the bundler's transpiler.

/** The empty list has no `b`. */
interface List<Item> {
  a: Item;
  b: List<Item> | undefined;
}

/** The empty Dict has none of these. */
interface DictNode {
  /** The key. */
  b: unknown;
  c: unknown;
  /** The smaller keys. */
  d: DictNode | undefined;
  e: DictNode | undefined;
}

type ArrayNode = { $: 'SubTree'; a: ArrayNode[] } | { $: 'Leaf'; a: unknown[] };

interface ElmArray {
  /** The length. */
  a: number;
  c: ArrayNode[];
  /** The items that follow the tree. */
  d: unknown[];
}

interface Tagged {
  $: string;
  a: unknown;
}

/** The constructors of Elm's `Expando`, which is its copy of a value. */
declare const enum Kind {
  Text = 'S',
  Primitive = 'Primitive',
  Sequence = 'Sequence',
  Dictionary = 'Dictionary',
  Record = 'Record',
  Constructor = 'Constructor',
}

interface Expando {
  $: Kind;
  a: unknown;
  b?: unknown;
  c?: unknown;
  /** Ours: the line that offers what was left out. */
  more?: { label: string; click: Click };
}

/** A click, inside the way to its line. The last two are ours. */
type Click =
  | { $: 'Toggle' }
  | { $: 'Index'; a: { $: 'None' | 'Key' | 'Value' }; b: number; c: Click }
  | { $: 'Field'; a: string; b: Click }
  | { $: 'MoreItems' }
  | { $: 'MoreText' };

declare function F2<A, B>(plain: (a: A, b: B) => unknown): unknown;
declare function F3<A, B, C>(plain: (a: A, b: B, c: C) => unknown): unknown;
declare function A2(curried: unknown, a: unknown, b: unknown): unknown;
declare function A3(curried: unknown, a: unknown, b: unknown, c: unknown): unknown;

declare const _Utils_Tuple0: unknown;
declare function _Utils_Tuple2(a: unknown, b: unknown): unknown;
declare function _List_Cons<Item>(head: Item, tail: List<Item>): List<Item>;
declare function _List_fromArray<Item>(items: Item[]): List<Item>;
declare function _Json_wrap(value: unknown): unknown;
declare function _Json_unwrap(value: unknown): unknown;
declare function _Scheduler_binding(start: (resume: (task: unknown) => void) => void): unknown;
declare function _Scheduler_succeed(value: unknown): unknown;
declare function _Debugger_addSlashes(text: string, isChar: boolean): string;
declare function _Debugger_init$original(value: unknown): Expando;

declare const $elm$core$Dict$empty: unknown;
declare const $elm$core$Dict$insert: unknown;
declare function $elm$core$List$length(list: List<unknown>): number;
declare function $elm$core$Maybe$Just(value: unknown): unknown;
declare const $elm$core$Maybe$Nothing: unknown;
declare const $elm$html$Html$div: unknown;
declare function $elm$html$Html$text(text: string): unknown;
declare const $elm$html$Html$Attributes$style: unknown;
declare function $elm$html$Html$Events$onClick(click: Click): unknown;
declare const $elm$browser$Debugger$Expando$view$original: unknown;
declare const $elm$browser$Debugger$Expando$mergeListHelp$original: unknown;
declare const $elm$browser$Debugger$Main$loadNewHistory$original: unknown;
