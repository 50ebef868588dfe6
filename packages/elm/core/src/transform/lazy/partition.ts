import { getOrAdd } from '../../base';
import type { Definition } from '../../program';
import { clustersByOwner, type Cluster } from './clusters';
import type { Shell } from './shell';

export interface Chunk {
  /** In the order of the program. */
  definitions: Definition[];
  /** All that must be evaluated before it, also what those need. */
  needs: Chunk[];
}

export interface Partition {
  /** Each comes after those that it needs. */
  chunks: Chunk[];
  chunkOf: Map<Definition, Chunk>;
  /** All that an owner needs. */
  ofOwner: Map<string, Chunk[]>;
}

/** In characters before minifying. Gzipped, such a cluster is under a kilobyte. */
const MAX_CHARACTERS_TO_JOIN = 8000;
/** The most that small clusters may add to one chunk. */
const MAX_CHARACTERS_ADDED_TO_A_CHUNK = 40_000;

const sizeOf = ({ definitions }: Cluster): number =>
  definitions.reduce((size, { code }) => size + code.length, 0);

/** Gives each cluster a chunk. A small shared one joins another chunk, which spares a request and compresses better. */
class Placer {
  /** For the small clusters that need nothing but the shell and each other. */
  readonly #common: Chunk = { definitions: [], needs: [] };
  readonly chunks = [this.#common];
  readonly chunkOf = new Map<Definition, Chunk>();
  readonly #placed = new Map<Cluster, Chunk>();
  readonly #joinedSizes = new Map<Chunk, number>();

  constructor(
    readonly shell: Shell,
    readonly byOwner: Map<string, Cluster[]>,
  ) {}

  place(cluster: Cluster): void {
    const joined = this.#findChunkToJoin(cluster);
    const chunk = joined ?? { definitions: [], needs: this.neededBy(cluster.owners) };
    if (joined) this.#joinedSizes.set(joined, (this.#joinedSizes.get(joined) ?? 0) + sizeOf(cluster));
    else this.chunks.push(chunk);
    this.#placed.set(cluster, chunk);
    for (const definition of cluster.definitions) this.chunkOf.set(definition, chunk);
  }

  /** The chunks of all clusters that every one of these owners uses. */
  neededBy(owners: Set<string>): Chunk[] {
    const [first = '', ...others] = owners;
    const used = (this.byOwner.get(first) ?? [])
      .filter((cluster) => this.#placed.has(cluster) && others.every((owner) => cluster.owners.has(owner)))
      .flatMap((cluster) => this.#placed.get(cluster) ?? []);
    return [...new Set(used.flatMap((chunk) => [...chunk.needs, chunk]))];
  }

  /** A chunk whose loading brings all that the cluster needs. */
  #findChunkToJoin(cluster: Cluster): Chunk | undefined {
    const size = sizeOf(cluster);
    if (cluster.owners.size === 1 || size > MAX_CHARACTERS_TO_JOIN) return undefined;
    const needs = new Set<Chunk>();
    let reachesChecks = false;
    for (const definition of cluster.definitions) {
      this.shell.links.forEachNeed(definition, (needed) => {
        const home = this.chunkOf.get(needed);
        if (home) needs.add(home);
        reachesChecks ||= this.shell.mayWait.has(needed);
      });
    }
    if (reachesChecks) return undefined;
    const fits = (joined: Chunk): boolean =>
      (this.#joinedSizes.get(joined) ?? 0) + size <= MAX_CHARACTERS_ADDED_TO_A_CHUNK &&
      [...needs].every((need) => need === joined || joined.needs.includes(need));
    // The later a chunk, the fewer owners load it without needing the cluster.
    return [...this.neededBy(cluster.owners).reverse(), this.#common].find(fits);
  }
}

/** Puts each cluster into a chunk. */
export function partition(definitions: Definition[], shell: Shell, clusters: Cluster[]): Partition {
  const placer = new Placer(shell, clustersByOwner(clusters));
  for (const cluster of clusters) placer.place(cluster);
  for (const definition of definitions) placer.chunkOf.get(definition)?.definitions.push(definition);
  return {
    chunks: placer.chunks.filter((chunk) => chunk.definitions.length > 0),
    chunkOf: placer.chunkOf,
    ofOwner: new Map([...placer.byOwner.keys()].map((owner) => [owner, placer.neededBy(new Set([owner]))])),
  };
}

/** Groups the chunks by the mains that can ask for them, the most widely used first. */
export function sectionsOf({ chunks, ofOwner }: Partition, ownersOfMains: string[][]): Chunk[][] {
  const ofMains = ownersOfMains.map(
    (owners) => new Set([...new Set(owners)].flatMap((owner) => ofOwner.get(owner) ?? [])),
  );
  const sections = new Map<string, { mains: number[]; chunks: Chunk[] }>();
  for (const chunk of chunks) {
    const mains = ofMains.flatMap((own, index) => (own.has(chunk) ? index : []));
    getOrAdd(sections, mains.join(), () => ({ mains, chunks: [] })).chunks.push(chunk);
  }
  return [...sections.values()].sort((a, b) => b.mains.length - a.mains.length).map((each) => each.chunks);
}
