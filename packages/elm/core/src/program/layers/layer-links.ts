// What one layer gives to later ones, and what it needs from earlier ones.
import { getOrAdd, haveSameItems, memoByIdentity, once } from '../../base';
import type { Definition } from '../definition';
import { APPLICATION_PREFIX } from '../generated-names';
import { Links } from '../links';
import type { Layer } from './layers';

/** The start that the names of one module of the app share. All other names have the empty one. */
export type Home = string;

export type NamesByHome = Map<Home, string[]>;

const OWN_PREFIX = `${APPLICATION_PREFIX}$`;

/** No variable of a user's starts like this. */
const MAY_BE_TOP_LEVEL = /^[$_A-Z]/;

export function homeOf(name: string): Home {
  return name.startsWith(OWN_PREFIX) ? name.slice(0, name.lastIndexOf('$')) : '';
}

export function byHome(names: Iterable<string>): NamesByHome {
  const grouped: NamesByHome = new Map();
  for (const name of names) getOrAdd(grouped, homeOf(name), () => []).push(name);
  return grouped;
}

/** The definitions of a layer that something reaches. */
export interface Reached {
  has(definition: Definition): boolean;
  /** In the layer's order. It is the layer itself if that is all of them. */
  definitions: Layer;
  needs: NamesByHome;
}

/** The names that later layers ask of one. Each list that they ask with is counted once, however long it stays. */
class Demand {
  readonly counts = new Map<string, number>();
  #lists: string[][] = [];
  reached: Reached | undefined;

  /** Tells whether any name came or went. */
  update(lists: string[][]): boolean {
    if (haveSameItems(lists, this.#lists)) return false;
    const gone = new Set(this.#lists);
    const added = lists.filter((list) => !gone.delete(list));
    this.#lists = lists;
    const sizeBefore = this.counts.size;
    for (const list of added)
      for (const name of list) this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    const sizeBetween = this.counts.size;
    for (const list of gone) for (const name of list) this.#forgetOne(name);
    return sizeBefore !== sizeBetween || sizeBetween !== this.counts.size;
  }

  #forgetOne(name: string): void {
    const count = this.counts.get(name) ?? 0;
    if (count > 1) this.counts.set(name, count - 1);
    else this.counts.delete(name);
  }
}

export class LayerLinks {
  readonly links: Links;
  /** Those of the names that it declares. */
  readonly homes: Home[];
  /** What any of its definitions may need of earlier layers. */
  readonly needs = once(() => this.#needsOf(this.layer));
  readonly #demands = new Map<string, Demand>();

  constructor(readonly layer: Layer) {
    this.links = new Links(layer);
    this.homes = [...new Set(layer.flatMap(({ names }) => names.map(homeOf)))];
  }

  /** What those names reach here. The last answer for each `purpose` is remembered, and given again while it holds. */
  reach(purpose: string, names: string[][]): Reached {
    const demand = getOrAdd(this.#demands, purpose, () => new Demand());
    if (!demand.update(names) && demand.reached) return demand.reached;
    const found = this.links.reachedFromNames([...demand.counts.keys()]);
    const isAll = found.size === this.layer.length;
    const definitions = isAll ? this.layer : this.layer.filter((each) => found.has(each));
    if (demand.reached && haveSameItems(demand.reached.definitions, definitions)) return demand.reached;
    const needs = isAll ? this.needs() : this.#needsOf(definitions);
    return (demand.reached = { has: (definition) => found.has(definition), definitions, needs });
  }

  #needsOf(definitions: Layer): NamesByHome {
    const names = new Set<string>();
    for (const { references } of definitions) for (const name of references) names.add(name);
    return byHome(
      [...names].filter((name) => MAY_BE_TOP_LEVEL.test(name) && this.links.declarersOf(name).length === 0),
    );
  }
}

export const linksOfLayer = memoByIdentity((layer: Layer) => new LayerLinks(layer));
