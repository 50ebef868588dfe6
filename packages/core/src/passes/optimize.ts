import type { GeneratedName } from '../names';
import type { Definition } from '../program/definition';
import { linksOf, type Links } from '../program/links';
import type { Program } from '../program/program';
import { Rewrite } from '../program/rewrite';
import { walk } from '../program/syntax';
import { callDirectly, separateWrapper } from './direct-calls';
import { prune } from './prune';
import { markPure } from './purity';
import { spreadRecordUpdate } from './record-updates';

/** What the engines that will run the code can do. */
export interface Engines {
  objectSpread: boolean;
}

function optimizeDefinition(definition: Definition, links: Links, engines: Engines): Definition[] {
  const rewrite = definition.shape.kind === 'import' ? undefined : Rewrite.of(definition);
  if (!rewrite) return [definition];
  walk(rewrite.tree, (node) => {
    if (node.type !== 'CallExpression') return;
    callDirectly(rewrite, node, links);
    if (engines.objectSpread) spreadRecordUpdate(rewrite, node);
  });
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
