/** A function of the build's own making. It reads nothing but its arguments, the keys. */
type Site = (...keys: unknown[]) => unknown;

/** What a part of a view holds, as far as it bears on using that part again. */
declare const enum Holds {
  Nothing = 0,
  /** An element with `value` or `checked`. */
  Field = 1,
  /** Something that the same keys may not give again, or that Elm's diff would act on each time. */
  Unrepeatable = 2,
}

/** What a thunk gave. Later thunks with the same keys take it over. */
interface Computed {
  node: VirtualNode;
  holds: Holds;
  draw: Draw;
  /** The patches that set its fields again. */
  resets: Patch[] | undefined;
  /** The element in which those were found. */
  dom: Dom | undefined;
}

/** A node that the diff computes only if it must: one of `Html.Lazy`, or one that the build deferred. */
interface Thunk {
  $: Kind.Lazy | Kind.Deferred;
  site: Site;
  keys: unknown[];
  draw: Draw;
  computed: Computed | undefined;
}

/** elm/json counts here each time that it makes or reads an object, which JavaScript could change later. */
// eslint-disable-next-line prefer-const -- Other files and the kernel assign to it.
let _View_jsonUses = 0;

function _View_thunk(kind: Thunk['$'], site: Site, keys: unknown[]): Thunk {
  return { $: kind, site, keys, draw: _View_draw, computed: undefined };
}

function _VirtualDom_thunk(refs: unknown[], compute: Site): Thunk {
  return _View_thunk(Kind.Lazy, compute, refs);
}

function _View_call(site: Site, keys: unknown[]): unknown {
  // eslint-disable-next-line prefer-spread -- ES5 has no spread.
  return site.apply(undefined, keys);
}

let _View_loopsRunning = 0;

/** The build puts this around a loop whose closures would see other values if they were called later. */
function _View_atOnce(loop: () => unknown): unknown {
  _View_loopsRunning++;
  try {
    return loop();
  } finally {
    _View_loopsRunning--;
  }
}

/** The build puts a call of this in the place of an element. */
function _View_defer(site: Site, keys: unknown[]): unknown {
  return _View_draw === _View_NO_DRAW || _View_loopsRunning
    ? _View_call(site, keys)
    : _View_thunk(Kind.Deferred, site, keys);
}

/** The build puts a call of this in the place of a closure, which can then be compared by what it captures. */
function _View_label(site: Site, keys: unknown[]): unknown {
  const jsonUses = _View_jsonUses;
  const closure = _View_call(site, keys) as Partial<Thunk>;
  if (jsonUses === _View_jsonUses) {
    closure.site = site;
    closure.keys = keys;
  }
  return closure;
}

/** A message can carry a thunk into the model. Its content still counts as made in the thunk's own draw. */
function _View_compute(thunk: Thunk): Computed {
  const outer = _View_draw;
  const jsonUses = _View_jsonUses;
  const draw = (_View_draw = thunk.draw);
  const node = _View_call(thunk.site, thunk.keys) as VirtualNode;
  _View_draw = outer;
  const holds = jsonUses === _View_jsonUses ? Holds.Nothing : Holds.Unrepeatable;
  return (thunk.computed = { node, holds, draw, resets: undefined, dom: undefined });
}

/** The node that Elm's own code would have here. */
function _View_undefer(node: VirtualNode): VirtualNode {
  while (node.$ === Kind.Deferred) node = (node.computed || _View_compute(node)).node;
  return node;
}
