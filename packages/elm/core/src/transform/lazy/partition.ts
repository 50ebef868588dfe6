import { getOrAdd } from '../../base';
import type { Definition } from '../../program';
import type { Shell } from './shell';

/** One bit for each owner that needs a definition. */
type Users = bigint;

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

/** The definitions that exactly the same owners need. */
interface Cluster {
  users: Users;
  definitions: Definition[];
}

/** In characters before minifying. Gzipped, such a cluster is under a kilobyte. */
const MAX_CHARACTERS_TO_JOIN = 8000;
/** The most that small clusters may add to one chunk. */
const MAX_CHARACTERS_ADDED_TO_A_CHUNK = 40_000;

const includes = (all: Users, some: Users): boolean => (all & some) === some;
const countOf = (users: Users): number => users.toString(2).replaceAll('0', '').length;
const sizeOf = ({ definitions }: Cluster): number =>
  definitions.reduce((size, { code }) => size + code.length, 0);

/** By the set of owners that reach them, the most widely used first. So a cluster needs only earlier ones. */
function clusterByUsers(definitions: Definition[], shell: Shell, entries: Definition[][]): Cluster[] {
  const users = new Map<Definition, Users>();
  entries.forEach((own, index) => {
    const bit = 1n << BigInt(index);
    const reached = new Set(own);
    for (const definition of reached) {
      const isInShell = shell.definitions.has(definition);
      if (!isInShell) users.set(definition, (users.get(definition) ?? 0n) | bit);
      // Lazy code cannot wait, so it also brings what it reaches by way of the shell.
      if (!isInShell || shell.mayWait.has(definition))
        shell.links.forEachNeed(definition, (needed) => reached.add(needed));
    }
  });
  const clusters = new Map<Users, Cluster>();
  for (const definition of definitions) {
    const set = users.get(definition);
    if (set) getOrAdd(clusters, set, () => ({ users: set, definitions: [] })).definitions.push(definition);
  }
  return [...clusters.values()].sort(
    (a, b) => countOf(b.users) - countOf(a.users) || (a.users < b.users ? -1 : 1),
  );
}

/** Gives each cluster a chunk. A small shared one joins another chunk, which spares a request and compresses better. */
class Placer {
  /** For the small clusters that need nothing but the shell and each other. */
  readonly #common: Chunk = { definitions: [], needs: [] };
  readonly chunks = [this.#common];
  readonly chunkOf = new Map<Definition, Chunk>();
  readonly #placed: [Users, Chunk][] = [];
  readonly #joinedSizes = new Map<Chunk, number>();

  constructor(readonly shell: Shell) {}

  place(cluster: Cluster): void {
    const joined = this.#findChunkToJoin(cluster);
    const chunk = joined ?? { definitions: [], needs: this.neededBy(cluster.users) };
    if (joined) this.#joinedSizes.set(joined, (this.#joinedSizes.get(joined) ?? 0) + sizeOf(cluster));
    else this.chunks.push(chunk);
    this.#placed.push([cluster.users, chunk]);
    for (const definition of cluster.definitions) this.chunkOf.set(definition, chunk);
  }

  /** The chunks of all clusters that every one of these owners uses. */
  neededBy(users: Users): Chunk[] {
    const used = this.#placed.filter(([all]) => includes(all, users)).map(([, chunk]) => chunk);
    return [...new Set(used.flatMap((chunk) => [...chunk.needs, chunk]))];
  }

  /** A chunk whose loading brings all that the cluster needs. */
  #findChunkToJoin(cluster: Cluster): Chunk | undefined {
    const size = sizeOf(cluster);
    if (countOf(cluster.users) === 1 || size > MAX_CHARACTERS_TO_JOIN) return undefined;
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
    return [...this.neededBy(cluster.users).reverse(), this.#common].find(fits);
  }
}

/** Puts each definition that is not in the shell into a chunk. */
export function partition(
  definitions: Definition[],
  shell: Shell,
  ownerOf: (entry: Definition) => string,
): Partition {
  const entries = new Map<string, Definition[]>();
  for (const entry of shell.entries) getOrAdd(entries, ownerOf(entry), () => []).push(entry);
  const placer = new Placer(shell);
  for (const cluster of clusterByUsers(definitions, shell, [...entries.values()])) placer.place(cluster);
  for (const definition of definitions) placer.chunkOf.get(definition)?.definitions.push(definition);
  return {
    chunks: placer.chunks.filter((chunk) => chunk.definitions.length > 0),
    chunkOf: placer.chunkOf,
    ofOwner: new Map(
      [...entries.keys()].map((owner, index) => [owner, placer.neededBy(1n << BigInt(index))]),
    ),
  };
}

/** Groups the chunks by the mains that can ask for them, the most widely used first. */
export function sectionsOf({ chunks, ofOwner }: Partition, ownersOfMains: string[][]): Chunk[][] {
  const ofMains = ownersOfMains.map(
    (owners) => new Set([...new Set(owners)].flatMap((owner) => ofOwner.get(owner) ?? [])),
  );
  const sections = new Map<Users, Chunk[]>();
  for (const chunk of chunks) {
    const mains = ofMains.reduce(
      (users, own, index) => (own.has(chunk) ? users | (1n << BigInt(index)) : users),
      0n,
    );
    getOrAdd(sections, mains, () => []).push(chunk);
  }
  return [...sections].sort(([a], [b]) => countOf(b) - countOf(a)).map(([, section]) => section);
}
