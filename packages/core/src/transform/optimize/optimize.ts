import type { GeneratedName } from '../../base';
import { linksOf, walk, type Definition, type Links, type Program } from '../../program';
import { prune } from '../prune';
import { Rewrite } from '../rewrite';
import { NEEDS_PLAIN_FUNCTIONS, useArrow } from './arrow-functions';
import { callDirectly, separateWrapper } from './direct-calls';
import { markPure } from './purity';
import { assignRecordUpdates } from './record-updates';

/** What the engines that will run the code can do. */
export interface Engines {
  arrowFunctions: boolean;
}

function optimizeDefinition(definition: Definition, links: Links, engines: Engines): Definition[] {
  if (definition.shape.kind === 'import') return [definition];
  const rewrite = new Rewrite(definition);
  const usesArrows = engines.arrowFunctions && !NEEDS_PLAIN_FUNCTIONS.test(definition.code);
  walk(rewrite.tree, (node) => {
    if (node.type === 'FunctionExpression' && usesArrows) useArrow(rewrite, node);
    if (node.type === 'CallExpression') callDirectly(rewrite, node, links);
  });
  assignRecordUpdates(rewrite);
  markPure(rewrite);
  const separated = separateWrapper(rewrite, links);
  if (!separated) return [rewrite.result()];
  const [plain, wrapper] = separated;
  return [{ ...rewrite.result(), names: [plain], shape: { kind: 'other' } }, wrapper];
}

/** The passes for production. They share one parse of each definition. */
export function optimize(program: Program, roots: GeneratedName[], engines: Engines): Program {
  const pruned = prune(program, roots);
  const links = linksOf(pruned);
  const definitions = pruned.definitions.flatMap((each) => optimizeDefinition(each, links, engines));
  return prune({ ...pruned, definitions }, roots);
}
