import { isCompilerName, isFunction, walk } from '../../program';
import type { Rewrite } from '../rewrite';

/** Tells the minifier that computing a definition has no effect, so that it may drop an unused one. */
export function markPure(rewrite: Rewrite): void {
  const { names, shape } = rewrite.original;
  const hasEffect = shape.kind === 'port' || names.length === 0 || !names.every(isCompilerName);
  if (hasEffect) return;
  const marked = new Set<number>();
  walk(rewrite.tree, (node) => {
    // The first call in a curried function is its `F2(…)`, which `separateWrapper` moves and marks.
    const isWrapper = shape.kind === 'curried' && marked.size === 0;
    if (node.type === 'CallExpression' && !marked.has(node.start)) {
      marked.add(node.start);
      if (!isWrapper) rewrite.replace(node.start, node.start, '/*#__PURE__*/ ');
    }
    return !isFunction(node);
  });
}
