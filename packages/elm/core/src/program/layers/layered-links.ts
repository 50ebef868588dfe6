import { getOrAdd, haveSameItems, memoByIdentity } from '../../base';
import type { Definition } from '../definition';
import type { Main, Program } from '../program';
import {
  byHome,
  homeOf,
  linksOfLayer,
  type Home,
  type LayerLinks,
  type NamesByHome,
  type Reached,
} from './layer-links';
import { layersOf, type Layer } from './layers';

/** A layer of which nothing is asked is absent. */
export type Reach = Map<Layer, Reached>;

/** The way from some mains through the layers. */
interface Trail {
  reach: Reach;
  /** The lists of names that were asked for in each home, and the layers that it had. */
  homes: Map<Home, { names: string[][]; layers: LayerLinks[] }>;
}

const NO_LAYERS: LayerLinks[] = [];

/** The last trails that start in a layer, by their roots. */
const trailsFrom = memoByIdentity<LayerLinks, Map<string, Trail>>(() => new Map());

function haveSameNeeds(a: NamesByHome, b: NamesByHome): boolean {
  return a.size === b.size && [...a].every(([home, names]) => haveSameItems(names, b.get(home) ?? []));
}

/** The one layer of a home, if that layer has no other home. */
function soleLayer([layer, ...others]: LayerLinks[]): LayerLinks | undefined {
  return others.length === 0 && layer?.homes.length === 1 ? layer : undefined;
}

/** Answers as `Links` does, from what is remembered of each layer. */
export class LayeredLinks {
  readonly #layers: LayerLinks[];
  readonly #byHome = new Map<Home, LayerLinks[]>();
  readonly #reaches = new Map<string, Reach>();

  constructor(layers: Layer[]) {
    this.#layers = layers.map(linksOfLayer);
    for (const layer of this.#layers)
      for (const home of layer.homes) getOrAdd(this.#byHome, home, () => []).push(layer);
  }

  declarersOf(name: string): Definition[] {
    return this.#layersAt(homeOf(name)).flatMap(({ links }) => links.declarersOf(name));
  }

  /** Whether one of the definitions of that name is reached. */
  reaches(reach: Reach, name: string): boolean {
    return this.#layersAt(homeOf(name)).some(({ layer, links }) =>
      links.declarersOf(name).some((declarer) => reach.get(layer)?.has(declarer)),
    );
  }

  /** What any of these mains needs. */
  reachedFrom(mains: Main[]): Reach {
    const roots = mains.map(({ init }) => init);
    const purpose = roots.join();
    return getOrAdd(this.#reaches, purpose, () => {
      const [root = ''] = roots;
      const start = this.#layersAt(homeOf(root)).find(({ links }) => links.declarersOf(root).length > 0);
      const trails = start && trailsFrom(start);
      const last = trails?.get(purpose);
      const trail = (last && this.#mend(purpose, last)) ?? this.#follow(purpose, roots);
      trails?.set(purpose, trail);
      return trail.reach;
    });
  }

  #layersAt(home: Home): LayerLinks[] {
    return this.#byHome.get(home) ?? NO_LAYERS;
  }

  #follow(purpose: string, roots: string[]): Trail {
    const { reach, homes }: Trail = { reach: new Map(), homes: new Map() };
    const ask = (needs: NamesByHome): void => {
      for (const [home, names] of needs)
        getOrAdd(homes, home, () => ({ names: [], layers: this.#layersAt(home) })).names.push(names);
    };
    ask(byHome(roots));
    for (const layer of this.#layers.toReversed()) {
      let lists: string[][] | undefined;
      for (const home of layer.homes) {
        const here = homes.get(home)?.names;
        if (here) lists = lists ? [...lists, ...here] : [...here];
      }
      if (!lists) continue;
      const reached = layer.reach(purpose, lists);
      reach.set(layer.layer, reached);
      ask(reached.needs);
    }
    return { reach, homes };
  }

  /** A trail still holds if each new layer on it needs just what the one in its place did. */
  #mend(purpose: string, last: Trail): Trail | undefined {
    let trail = last;
    for (const [home, { names, layers }] of last.homes) {
      const layersNow = this.#layersAt(home);
      if (haveSameItems(layers, layersNow)) continue;
      const [old, now] = [soleLayer(layers), soleLayer(layersNow)];
      const before = old && last.reach.get(old.layer);
      if (!before || !now) return undefined;
      const reached = now.reach(purpose, [...names]);
      if (!haveSameNeeds(before.needs, reached.needs)) return undefined;
      // An earlier Program may still be in use, and has the last reach.
      if (trail === last) trail = { reach: new Map(last.reach), homes: new Map(last.homes) };
      trail.reach.delete(old.layer);
      trail.reach.set(now.layer, reached);
      trail.homes.set(home, { names, layers: layersNow });
    }
    return trail;
  }
}

export const layeredLinksOf = memoByIdentity((program: Program) => new LayeredLinks(layersOf(program)));
