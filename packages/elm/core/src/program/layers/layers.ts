// Under hot reload a Program has one layer for the packages, and one for each module of the app. An edit leaves most
// layers the same objects, so work that is remembered by layer follows the edit, and not the size of the app.
import { haveSameItems, memoByIdentity } from '../../base';
import type { Definition } from '../definition';
import type { Program } from '../program';

/** Definitions that need only each other and those of earlier layers. */
export type Layer = readonly Definition[];

/** By the list of definitions, so that a Program that is given another list cannot keep its layers. */
const knownLayers = new WeakMap<Definition[], Layer[]>();

/** Any other Program is a single layer. */
export function layersOf({ definitions }: Program): Layer[] {
  return knownLayers.get(definitions) ?? [definitions];
}

/** The same object if nothing changed. */
export function withLayers(program: Program, layers: Layer[]): Program {
  if (haveSameItems(layersOf(program), layers)) return program;
  const definitions: Definition[] = [];
  for (const layer of layers) for (const definition of layer) definitions.push(definition);
  knownLayers.set(definitions, layers);
  return { ...program, definitions };
}

/** The same object if it has those definitions already. */
export function renewLayer(layer: Layer | undefined, definitions: Layer): Layer {
  return layer && haveSameItems(layer, definitions) ? layer : definitions;
}

/** Makes a pass that puts what `replace` gives in the place of each definition. It must depend on nothing else. */
export function passByLayer(
  replace: (definition: Definition) => Definition | Definition[],
): (program: Program) => Program {
  const replaceIn = memoByIdentity((layer: Layer) => renewLayer(layer, layer.flatMap(replace)));
  return (program) => withLayers(program, layersOf(program).map(replaceIn));
}

/** Makes a search for the definitions that pass a test, which must depend on nothing else. */
export function searchByLayer<Found extends Definition>(
  test: (definition: Definition) => definition is Found,
): (program: Program) => Found[];
export function searchByLayer(test: (definition: Definition) => boolean): (program: Program) => Definition[];
export function searchByLayer(test: (definition: Definition) => boolean): (program: Program) => Definition[] {
  const searchIn = memoByIdentity((layer: Layer) => layer.filter(test));
  return (program) => layersOf(program).flatMap(searchIn);
}

const searchKernel = searchByLayer(({ names }) => names[0] === '_Platform_initialize');

/** The layer of the kernel and the packages. It is not the first if the program imports files. */
export function kernelLayerOf(program: Program): Layer | undefined {
  const [found] = searchKernel(program);
  return found && layersOf(program).find((layer) => layer.includes(found));
}

export function withLayerReplaced(program: Program, old: Layer, layer: Layer): Program {
  return withLayers(
    program,
    layersOf(program).map((each) => (each === old ? layer : each)),
  );
}
