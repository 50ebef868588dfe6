import { getOrAdd, type GeneratedName } from '../../base';
import { linksOf, portsAmong, type Definition, type Links, type Program } from '../../program';

/** One bit for each root that needs a definition. */
type Users = bigint;

/** An import is a copy, so a variable that changes must share a chunk with everything that mentions it. */
function mentionersOfVariables(program: Program, links: Links): Map<string, Definition[]> {
  const mentioners = new Map<string, Definition[]>();
  for (const definition of program.definitions) {
    for (const name of definition.references) {
      if (links.isVariable(name)) getOrAdd(mentioners, name, () => []).push(definition);
    }
  }
  return mentioners;
}

function findUsers(program: Program, roots: GeneratedName[]): Map<Definition, Users> {
  const links = linksOf(program);
  const mentioners = mentionersOfVariables(program, links);
  const starts = roots.map((root) => links.declarersOf(root));
  const live = links.reachedFrom([...starts.flat(), ...links.effects]);
  // JavaScript can see a port that no Elm code reaches, so every root gets those.
  const strayPorts = portsAmong(program.definitions).filter((port) => !live.has(port));
  for (const definition of links.reachedFrom(strayPorts)) live.add(definition);

  const users = new Map<Definition, Users>();
  starts.forEach((start, index) => {
    const reached = new Set([...start, ...links.effects, ...strayPorts]);
    const add = (needed: Definition): void => {
      if (live.has(needed)) reached.add(needed);
    };
    const bit = 1n << BigInt(index);
    // The loop also visits what it adds to the set.
    for (const definition of reached) {
      users.set(definition, (users.get(definition) ?? 0n) | bit);
      links.forEachNeed(definition, add);
      for (const name of definition.names) mentioners.get(name)?.forEach(add);
    }
  });
  return users;
}

function countBits(users: Users): number {
  return users.toString(2).replaceAll('0', '').length;
}

/**
 * Groups definitions by the set of roots that reach them, the most widely used first. Whoever needs a
 * definition needs what that needs, so a chunk depends only on earlier ones.
 */
export function split(program: Program, roots: GeneratedName[]): Definition[][] {
  const users = findUsers(program, roots);
  const groups = new Map<Users, Definition[]>();
  for (const definition of program.definitions) {
    const set = users.get(definition);
    if (set !== undefined) getOrAdd(groups, set, () => []).push(definition);
  }
  return [...groups]
    .sort(([a], [b]) => countBits(b) - countBits(a) || (a < b ? -1 : 1))
    .map(([, definitions]) => definitions);
}
