// Functions that walk a list for one answer.

const $elm$core$List$foldr = F3((step: Curried, result: unknown, list: List) => {
  const items = _List_toArray(list);
  for (let index = items.length; index--;) result = A2(step, items[index], result);
  return result;
});

const $elm$core$List$length = (list: List): number => {
  let length = 0;
  for (; list.b; list = list.b) length++;
  return length;
};

const $elm$core$List$all = F2((isGood: Unary, list: List) => {
  for (; list.b; list = list.b) if (!isGood(list.a)) return false;
  return true;
});

const $elm$core$List$member = F2((wanted: unknown, list: List) => {
  for (; list.b; list = list.b) if (_Utils_eq(list.a, wanted)) return true;
  return false;
});
