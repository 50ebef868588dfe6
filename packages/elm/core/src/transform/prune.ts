import type { GeneratedName } from '../base';
import { Links, linksOf, portsAmong, type Definition, type Program } from '../program';

/**
 * Drops every definition that `roots` do not reach, also from the kernel. Ports stay, since JavaScript
 * can see them. An effect manager stays for as long as anything can make one of its effects.
 */
export function prune(program: Program, roots: GeneratedName[]): Program {
  const links = linksOf(program);
  const kept = links.reachedFrom([
    ...roots.flatMap((name) => links.declarersOf(name)),
    ...portsAmong(program.definitions),
    ...links.effects,
  ]);
  return { ...program, definitions: program.definitions.filter((definition) => kept.has(definition)) };
}

/** Those definitions of one of the page package's scripts that `roots` reach, in their order. */
export function pruneScript(script: Definition[], roots: GeneratedName[]): Definition[] {
  const kept = new Links(script).reachedFromNames(roots);
  return script.filter((definition) => kept.has(definition));
}
