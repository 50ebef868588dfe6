// Each empty value gets the properties of its sibling, so that code which takes either meets one shape of object.

const _List_Nil: List = { $: 0, a: undefined, b: undefined };

const $elm$core$Maybe$Nothing: Maybe = { $: 1, a: undefined };

const $elm$core$Dict$RBEmpty_elm_builtin: object = {
  $: -2,
  a: undefined,
  b: undefined,
  c: undefined,
  d: undefined,
  e: undefined,
};
