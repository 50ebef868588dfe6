// What hot reload needs on lydell's forks of elm/virtual-dom and elm/browser.
import type { CreateTree, MakeAnimator } from './kernel';

/**
 * After an exception the fork's animator believes that it is still drawing, and would never show the mended view.
 * So the exception is thrown only once the animator is done.
 */
export function outlivingExceptions(makeAnimator: MakeAnimator): MakeAnimator {
  return (first, draw) => {
    /** Nothing in a frame, where no call of ours is around the animator. */
    let thrown: unknown[] | undefined;

    function drawOrKeep(model: unknown): void {
      try {
        draw(model);
      } catch (error) {
        if (thrown) thrown.push(error);
        else reportError(error);
      }
    }

    function throwingAfter<Value>(step: () => Value): Value {
      const outer = thrown;
      const errors: unknown[] = (thrown = []);
      const value = step();
      thrown = outer;
      if (errors.length > 0) throw errors[0];
      return value;
    }

    const stepper = throwingAfter(() => makeAnimator(first, drawOrKeep));
    return (model, drawNow) => throwingAfter(() => stepper(model, drawNow));
  };
}

let treeWanted: { tree?: unknown } | undefined;

export function notingTrees(create: CreateTree): CreateTree {
  return (node) => {
    const tree = create(node);
    if (treeWanted) treeWanted.tree ??= tree;
    return tree;
  };
}

/**
 * The fork patches a view by a tree of its own, which it expects as `elmTree` of the root. For static HTML it drops
 * that tree, which is the first that it makes. Other kernels make none.
 */
export function withFirstTree<Value>(start: () => Value): [Value, unknown] {
  const outer = treeWanted;
  const wanted: { tree?: unknown } = (treeWanted = {});
  try {
    return [start(), wanted.tree];
  } finally {
    treeWanted = outer;
  }
}
