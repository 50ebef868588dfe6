import { getOrAdd } from '../../base';
import type { Definition } from '../../program';
import type { Shell } from './shell';

/** The definitions that exactly the same owners need. */
export interface Cluster {
  owners: Set<string>;
  /** In the order of the program. */
  definitions: Definition[];
}

/** A set of owners, as a list that shares its start with others. Equal sets are the same object. */
interface Users {
  /** The number of the owner that came last. */
  last: number;
  earlier: Users | undefined;
  count: number;
}

/** For each definition outside the shell, the owners that reach it. */
function findUsers(shell: Shell, entriesOfOwners: Definition[][]): Map<Definition, Users> {
  const users = new Map<Definition, Users>();
  entriesOfOwners.forEach((entries, last) => {
    const extended = new Map<Users | undefined, Users>();
    const reached = new Set(entries);
    for (const definition of reached) {
      const isInShell = shell.definitions.has(definition);
      if (!isInShell) {
        const earlier = users.get(definition);
        const extend = (): Users => ({ last, earlier, count: (earlier?.count ?? 0) + 1 });
        users.set(definition, getOrAdd(extended, earlier, extend));
      }
      // Lazy code cannot wait, so it also brings what it reaches by way of the shell.
      if (!isInShell || shell.mayWait.has(definition))
        shell.links.forEachNeed(definition, (needed) => reached.add(needed));
    }
  });
  return users;
}

function numbersIn(users: Users): number[] {
  const numbers: number[] = [];
  for (let at: Users | undefined = users; at; at = at.earlier) numbers.push(at.last);
  return numbers;
}

/** The most widely used come first, so a cluster needs only earlier ones. */
export function clustersOf(
  definitions: Definition[],
  shell: Shell,
  ownerOf: (entry: Definition) => string,
): Cluster[] {
  const entries = new Map<string, Definition[]>();
  for (const entry of shell.entries) getOrAdd(entries, ownerOf(entry), () => []).push(entry);
  const owners = [...entries.keys()];
  const users = findUsers(shell, [...entries.values()]);
  const members = new Map<Users, Definition[]>();
  for (const definition of definitions) {
    const own = users.get(definition);
    if (own) getOrAdd(members, own, () => []).push(definition);
  }
  return [...members]
    .sort(([a], [b]) => b.count - a.count || a.last - b.last)
    .map(([own, definitions]) => ({
      owners: new Set(numbersIn(own).map((number) => owners[number] ?? '')),
      definitions,
    }));
}

/** For each owner, the clusters that it needs, in their order. */
export function clustersByOwner(clusters: Cluster[]): Map<string, Cluster[]> {
  const byOwner = new Map<string, Cluster[]>();
  for (const cluster of clusters)
    for (const owner of cluster.owners) getOrAdd(byOwner, owner, () => []).push(cluster);
  return byOwner;
}
