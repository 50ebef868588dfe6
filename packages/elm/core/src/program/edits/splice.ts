// Without --optimize, a definition's code does not depend on who uses it. So that of an excerpt fits into any Program.
import { memoByIdentity, type ModuleName } from '../../base';
import type { FullName, Job, Lack } from '../../compile';
import type { Definition } from '../definition';
import { generatedName, originOf } from '../generated-names';
import { linksOfLayer } from '../layers/layer-links';
import { layeredLinksOf } from '../layers/layered-links';
import { layersOf, renewLayer, withLayers, type Layer } from '../layers/layers';
import { Links } from '../links';
import type { Program } from '../program';
import { withDebuggerTypes } from './debugger-types';
import { groupByModule, ownModuleOf, withModuleLayers, type LayersByModule } from './module-layers';

function isKernel({ origin, role }: Definition): boolean {
  return !origin && role.kind !== 'manager';
}

function isTopLevel(name: string): boolean {
  return /^_[A-Z]/.test(name) || originOf(name) !== undefined;
}

function generatedNameOf(full: FullName): string {
  return generatedName(full.package, full.module, full.name);
}

const neededByKernel = memoByIdentity((layer: Layer) =>
  linksOfLayer(layer).links.reachedFrom(layer.filter(isKernel)),
);

/** Drops what no main reaches. The kernel stays whole, since only the compiler could put a module of it back. */
function pruned(program: Program): Program {
  const reach = layeredLinksOf(program).reachedFrom(program.mains);
  const layers = layersOf(program).map((layer, index) => {
    const reached = reach.get(layer);
    if (index > 0) return reached?.definitions ?? [];
    const kernel = neededByKernel(layer);
    return renewLayer(
      layer,
      layer.filter((each) => kernel.has(each) || reached?.has(each)),
    );
  });
  return withLayers(
    program,
    layers.filter((layer) => layer.length > 0),
  );
}

export class Splice implements Lack {
  readonly wanted: FullName[];
  /** Those of the modules that are still imported, and have no new code. */
  readonly #kept: LayersByModule = new Map();
  /** They start the mains, and stay, since the flags do. */
  readonly #inits: Definition[];

  constructor(
    readonly before: Program,
    readonly job: Job,
    readonly withNewCode: Set<ModuleName>,
  ) {
    const replacedHomes = new Set<string>();
    for (const layer of layersOf(before)) {
      const module = ownModuleOf(layer[0]);
      if (module !== undefined && withNewCode.has(module))
        for (const home of linksOfLayer(layer).homes) replacedHomes.add(home);
      else if (module === undefined || job.graph.modules.has(module)) this.#kept.set(module, layer);
    }
    this.#inits = before.mains.flatMap(({ init }) => layeredLinksOf(before).declarersOf(init));

    const used = new Set(this.#inits.flatMap(({ references }) => references));
    for (const layer of this.#kept.values())
      for (const [home, names] of linksOfLayer(layer).needs())
        if (home !== '' && replacedHomes.has(home)) for (const name of names) used.add(name);
    const origins = [...used].flatMap((name) => originOf(name) ?? []);
    this.wanted = origins
      .filter((origin) => withNewCode.has(ownModuleOf({ origin }) ?? ''))
      .map(({ module, name }) => ({ package: job.project.packageName, module, name }));
  }

  has(name: FullName): boolean {
    return this.#keeps(generatedNameOf(name));
  }

  /** Nothing if the new code needs what is not there, which can only be a module of the kernel. */
  apply(printed: Definition[], debuggerTypes: Map<ModuleName, string>): Program | undefined {
    const wanted = this.wanted.map(generatedNameOf);
    // Elm also prints what it has inlined, such as `+`.
    const needed = new Links(printed).reachedFromNames(wanted);
    const added = printed.filter((each) => needed.has(each) && !isKernel(each) && this.#isNew(each));
    const layers = new Map(this.#kept);
    // Old code never needs new code, so that can follow it.
    for (const [module, definitions] of groupByModule(added))
      layers.set(module, [...(layers.get(module) ?? []), ...definitions]);
    for (const init of this.#inits) {
      const module = ownModuleOf(init);
      const renewed = withDebuggerTypes(init, debuggerTypes.get(module ?? ''));
      if (!renewed) return undefined;
      const layer = layers.get(module);
      layers.set(module, renewLayer(layer, [...(layer ?? []).filter((each) => each !== init), renewed]));
    }

    const joined = withModuleLayers(this.before, this.job, layers);
    const links = layeredLinksOf(joined);
    const isMissing = (name: string): boolean => isTopLevel(name) && links.declarersOf(name).length === 0;
    const mentioned = new Set([...wanted, ...added.flatMap(({ references }) => references)]);
    return [...mentioned].some(isMissing) ? undefined : pruned(joined);
  }

  #keeps(name: string): boolean {
    const layer = this.#kept.get(ownModuleOf({ origin: originOf(name) }));
    return layer !== undefined && linksOfLayer(layer).links.declarersOf(name).length > 0;
  }

  /** Elm prints an effect manager with both of its leaves, of which the Program may have one. */
  #isNew({ names, role }: Definition): boolean {
    if (role.kind !== 'manager') return !names.some((name) => this.#keeps(name));
    return !linksOfLayer(this.#kept.get(undefined) ?? []).links.hasManager(role.home);
  }
}
