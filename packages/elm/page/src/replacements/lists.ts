// These build a list from its front, by changing the last cell while no other code can see it. The first cell only
// holds the rest. Elm's own build from the back, but under --optimize nothing shows the order of the calls.

const $elm$core$List$map = F2((change: Unary, list: List) => {
  const start = _List_Cons(undefined, _List_Nil);
  for (let last = start; list.b; list = list.b) last = last.b = _List_Cons(change(list.a), _List_Nil);
  return start.b;
});

const $elm$core$List$indexedMap = F2((change: Curried, list: List) => {
  const start = _List_Cons(undefined, _List_Nil);
  for (let last = start, index = 0; list.b; list = list.b)
    last = last.b = _List_Cons(A2(change, index++, list.a), _List_Nil);
  return start.b;
});

const _List_map2 = F3((combine: Curried, left: List, right: List) => {
  const start = _List_Cons(undefined, _List_Nil);
  for (let last = start; left.b && right.b; left = left.b, right = right.b)
    last = last.b = _List_Cons(A2(combine, left.a, right.a), _List_Nil);
  return start.b;
});

const $elm$core$List$filter = F2((isKept: Unary, list: List) => {
  const start = _List_Cons(undefined, _List_Nil);
  for (let last = start; list.b; list = list.b)
    if (isKept(list.a)) last = last.b = _List_Cons(list.a, _List_Nil);
  return start.b;
});

const $elm$core$List$filterMap = F2((change: Unary<Maybe>, list: List) => {
  const start = _List_Cons(undefined, _List_Nil);
  for (let last = start; list.b; list = list.b) {
    const changed = change(list.a);
    if (!changed.$) last = last.b = _List_Cons(changed.a, _List_Nil);
  }
  return start.b;
});

const $elm$core$List$partition = F2((isFirst: Unary, list: List) => {
  const first = _List_Cons(undefined, _List_Nil);
  const second = _List_Cons(undefined, _List_Nil);
  for (let lastOfFirst = first, lastOfSecond = second; list.b; list = list.b) {
    const cell = _List_Cons(list.a, _List_Nil);
    if (isFirst(list.a)) lastOfFirst = lastOfFirst.b = cell;
    else lastOfSecond = lastOfSecond.b = cell;
  }
  return _Utils_Tuple2(first.b, second.b);
});

const $elm$core$List$unzip = (pairs: List<Pair>): Pair => {
  const first = _List_Cons(undefined, _List_Nil);
  const second = _List_Cons(undefined, _List_Nil);
  for (let lastOfFirst = first, lastOfSecond = second; pairs.b; pairs = pairs.b) {
    lastOfFirst = lastOfFirst.b = _List_Cons(pairs.a.a, _List_Nil);
    lastOfSecond = lastOfSecond.b = _List_Cons(pairs.a.b, _List_Nil);
  }
  return _Utils_Tuple2(first.b, second.b);
};

const $elm$core$List$append = F2((front: List, back: List) => (back.b ? _Utils_ap(front, back) : front));

const $elm$core$List$concat = (lists: List<List>): unknown => {
  const start = _List_Cons(undefined, _List_Nil);
  // The last list that has items is shared. Each earlier one is copied when another follows it.
  for (let last = start; lists.b; lists = lists.b) {
    if (!lists.a.b) continue;
    for (let shared = last.b as List; shared.b; shared = shared.b)
      last = last.b = _List_Cons(shared.a, _List_Nil);
    last.b = lists.a;
  }
  return start.b;
};

const $elm$core$List$reverse = (list: List): List => {
  let reversed = _List_Nil;
  for (; list.b; list = list.b) reversed = _List_Cons(list.a, reversed);
  return reversed;
};

/** Elm computes two keys for each comparison. This computes one for each item. */
const _List_sortBy = F2((keyOf: Unary, list: List) => {
  // Elm copies even one item, and `==` can tell a copy from the list itself if that item is NaN or a function.
  if (!list.b?.b) return list.b ? _List_Cons(list.a, _List_Nil) : list;
  // A JSON value can be `undefined`, which `sort` puts last without comparing it.
  const keyed: (Pair | undefined)[] = [];
  for (; list.b; list = list.b)
    keyed.push(list.a === undefined ? undefined : _Utils_Tuple2(keyOf(list.a), list.a));
  keyed.sort((x, y) => _Utils_cmp((x as Pair).a, (y as Pair).a));
  let sorted = _List_Nil;
  for (let index = keyed.length; index--;) sorted = _List_Cons(keyed[index]?.b, sorted);
  return sorted;
});
