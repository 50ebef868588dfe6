// Walks elm/core's collections, as they are without --optimize.

/** Gives an item's new value, or nothing if it has none. `fresh` is the item at the same place in the fresh value. */
export type CarryItem = (item: unknown, fresh: unknown) => unknown;

/** Gives nothing if any item has no new value. */
type CarryCollection = (
  value: unknown,
  fresh: unknown,
  carry: { item: CarryItem; key: CarryItem },
) => unknown;

export interface ListNode {
  $: '::' | '[]';
  a?: unknown;
  b?: ListNode;
}

interface DictNode {
  $: string;
  b: unknown;
  c: unknown;
  d: DictNode;
  e: DictNode;
}

interface ArrayNode {
  $: 'SubTree' | 'Leaf';
  a: unknown[];
}

interface ElmArray {
  /** The tree. */
  c: ArrayNode[];
  /** The items that come after the tree. */
  d: unknown[];
}

const EMPTY_DICT = 'RBEmpty_elm_builtin';

function carryAll(items: unknown[], fresh: unknown[], carry: CarryItem): unknown[] | undefined {
  const carried: unknown[] = [];
  for (const item of items) {
    const next = carry(item, fresh[carried.length]);
    if (next === undefined) return undefined;
    carried.push(next);
  }
  return carried;
}

function itemsOfList(list: ListNode | undefined): unknown[] {
  const items: unknown[] = [];
  for (let node = list; node?.b; node = node.b) items.push(node.a);
  return items;
}

function listOf(items: unknown[]): ListNode {
  return items.reduceRight<ListNode>((rest, item) => ({ $: '::', a: item, b: rest }), { $: '[]' });
}

const carryList: CarryCollection = (value, fresh, carry) => {
  const items = carryAll(itemsOfList(value as ListNode), itemsOfList(fresh as ListNode), carry.item);
  return items && listOf(items);
};

function itemsOfArray(array: ElmArray | undefined): unknown[] {
  const itemsOf = (node: ArrayNode): unknown[] =>
    node.$ === 'Leaf' ? node.a : (node.a as ArrayNode[]).flatMap(itemsOf);
  return array ? [...array.c.flatMap(itemsOf), ...array.d] : [];
}

const carryArray: CarryCollection = (value, fresh, carry) => {
  const array = value as ElmArray;
  const items = carryAll(itemsOfArray(array), itemsOfArray(fresh as ElmArray), carry.item);
  if (!items) return undefined;
  let used = 0;
  const take = ({ length }: unknown[]): unknown[] => items.slice(used, (used += length));
  const refill = (node: ArrayNode): ArrayNode => ({
    $: node.$,
    a: node.$ === 'Leaf' ? take(node.a) : (node.a as ArrayNode[]).map(refill),
  });
  return { ...array, c: array.c.map(refill), d: take(array.d) };
};

function addEntries(node: DictNode | undefined, byKey: Map<string, unknown>): Map<string, unknown> {
  if (!node || node.$ === EMPTY_DICT) return byKey;
  addEntries(node.d, byKey).set(JSON.stringify(node.b), node.c);
  return addEntries(node.e, byKey);
}

/** A key never takes a fresh value, which could put the tree out of order. If one does not fit, the Dict does not. */
const carryDict: CarryCollection = (value, fresh, carry) => {
  const freshItems = addEntries(fresh as DictNode, new Map());
  const carryNode = (node: DictNode): DictNode | undefined => {
    if (node.$ === EMPTY_DICT) return node;
    if (carry.key(node.b, undefined) === undefined) return undefined;
    const item = carry.item(node.c, freshItems.get(JSON.stringify(node.b)));
    const left = item === undefined ? undefined : carryNode(node.d);
    const right = left && carryNode(node.e);
    return left && right && { ...node, c: item, d: left, e: right };
  };
  return carryNode(value as DictNode);
};

/** By the name of their type. A Set is a custom type around a Dict. */
export const COLLECTIONS = new Map([
  ['List.List', carryList],
  ['Array.Array', carryArray],
  ['Dict.Dict', carryDict],
]);
