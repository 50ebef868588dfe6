import { getOrAdd, memoByIdentity } from '../../base';
import type { Definition } from '../definition';
import type { Main, Program } from '../program';
import { byHome, homeOf, linksOfLayer, type Home, type LayerLinks, type Reached } from './layer-links';
import { layersOf, type Layer } from './layers';

/** A layer of which nothing is asked is absent. */
export type Reach = Map<Layer, Reached>;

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
    return this.#layersAt(name).flatMap(({ links }) => links.declarersOf(name));
  }

  /** Whether one of the definitions of that name is reached. */
  reaches(reach: Reach, name: string): boolean {
    return this.#layersAt(name).some(({ layer, links }) =>
      links.declarersOf(name).some((declarer) => reach.get(layer)?.has(declarer)),
    );
  }

  /** What any of these mains needs. */
  reachedFrom(mains: Main[]): Reach {
    const roots = mains.map(({ init }) => init);
    return getOrAdd(this.#reaches, roots.join(), () => this.#follow(roots));
  }

  #layersAt(name: string): LayerLinks[] {
    return this.#byHome.get(homeOf(name)) ?? [];
  }

  #follow(roots: string[]): Reach {
    const purpose = roots.join();
    const reach: Reach = new Map();
    const asked = new Map([...byHome(roots)].map(([home, names]) => [home, [names]]));
    for (const layer of this.#layers.toReversed()) {
      let lists: string[][] | undefined;
      for (const home of layer.homes) {
        const here = asked.get(home);
        if (here) lists = lists ? [...lists, ...here] : [...here];
      }
      if (!lists) continue;
      const reached = layer.reach(purpose, lists);
      reach.set(layer.layer, reached);
      for (const [home, names] of reached.needs) getOrAdd(asked, home, () => []).push(names);
    }
    return reach;
  }
}

export const layeredLinksOf = memoByIdentity((program: Program) => new LayeredLinks(layersOf(program)));
