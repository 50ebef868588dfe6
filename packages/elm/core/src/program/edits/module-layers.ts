// The layers of a Program that edits are spliced into.
import { getOrAdd, type ModuleName } from '../../base';
import { inImportOrder } from '../../source';
import type { Job } from '../../compile';
import type { Definition } from '../definition';
import { APPLICATION_PREFIX } from '../generated-names';
import { layeredLinksOf } from '../layers/layered-links';
import { linksOfLayer } from '../layers/layer-links';
import { withLayers, type Layer } from '../layers/layers';
import type { Program } from '../program';

/** The packages and the kernel, which need each other, have the key `undefined`. */
export type LayersByModule = Map<ModuleName | undefined, Layer>;

export function ownModuleOf(definition: Pick<Definition, 'origin'> | undefined): ModuleName | undefined {
  const origin = definition?.origin;
  return origin?.packagePrefix === APPLICATION_PREFIX ? origin.module : undefined;
}

export function groupByModule(definitions: Layer): LayersByModule {
  const grouped = new Map<ModuleName | undefined, Definition[]>();
  for (const definition of definitions) getOrAdd(grouped, ownModuleOf(definition), () => []).push(definition);
  return grouped;
}

/** Puts the packages first, then the modules that are still imported, each after its imports. */
export function withModuleLayers(program: Program, { graph }: Job, layers: LayersByModule): Program {
  const ordered = [undefined, ...inImportOrder(graph)].map((module) => layers.get(module) ?? []);
  return withLayers(
    program,
    ordered.filter((layer) => layer.length > 0),
  );
}

/** Nothing if the kernel names the app's own code, as that of another compiler might. */
export function inModuleLayers(program: Program, job: Job): Program | undefined {
  const layers = groupByModule(program.definitions);
  const layered = withModuleLayers(program, job, layers);
  if (layered.definitions.length !== program.definitions.length) return undefined;
  const outside = [
    ...linksOfLayer(layers.get(undefined) ?? [])
      .needs()
      .values(),
  ].flat();
  return outside.some((name) => layeredLinksOf(layered).declarersOf(name).length > 0) ? undefined : layered;
}
