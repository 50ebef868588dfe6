// `==` must see the node that a deferred one stands for. It looks for one only where that costs other values nothing.
import { defineAll, type Definition } from '../../program';

/** `Kind.Deferred` of the renderer. */
const DEFERRED = -8;

/** A text of our `_Utils_eq$help`, and what takes its place. */
const CHANGES: [string, string][] = [
  // On the left, its negative tag leads to the branch for Dict and Set.
  [
    'x = $elm$core$Dict$toList(x);',
    `if (x.$ === ${DEFERRED}) return _Utils_eq$help(_View_undefer(x), y, depth, postponed); x = $elm$core$Dict$toList(x);`,
  ],
  // On the right, its tag is the first difference that is found.
  ['return false;', `return y.$ === ${DEFERRED} && _Utils_eq$help(x, _View_undefer(y), depth, postponed);`],
];

export function withDeferredNodes(help: Definition): Definition {
  let { code } = help;
  for (const [before, after] of CHANGES) {
    const parts = code.split(before);
    if (parts.length !== 2) throw new Error(`The replacement of == must have "${before}" just once.`);
    code = parts.join(after);
  }
  return defineAll(code)[0] ?? help;
}
