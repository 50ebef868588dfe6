import { byCodeUnit, getOrAdd, memoByIdentity, type Problem } from '../base';
import { placesOfValue, type ImportGraph } from '../source';
import type { Definition, Role } from './definition';
import { searchByLayer } from './layers/layers';
import type { Program } from './program';

export type Port = Definition & { role: Role & { kind: 'port' } };

function isPort(definition: Definition): definition is Port {
  return definition.role.kind === 'port';
}

const searchPorts = searchByLayer(isPort);

/** Sorted by name. */
export function portsAmong(definitions: Iterable<Definition>): Port[] {
  return [...definitions]
    .filter(isPort)
    .sort((a, b) => byCodeUnit(a.role.name, b.role.name) || byCodeUnit(a.names.join(), b.names.join()));
}

export const portsOf = memoByIdentity((program: Program): Port[] => portsAmong(searchPorts(program)));

/** The compiler accepts two ports of one name, and the page then crashes as it loads. */
export function findPortClashes(program: Program, graph: ImportGraph): Problem[] {
  const byName = new Map<string, Port[]>();
  for (const port of portsOf(program)) getOrAdd(byName, port.role.name, () => []).push(port);
  return [...byName].flatMap(([name, ports]): Problem[] => {
    if (ports.length === 1) return [];
    const modules = ports.map(({ origin }) => origin?.module ?? '');
    const places = modules.flatMap((module) => placesOfValue(graph.modules.get(module), name));
    const message = `The port "${name}" is declared in ${modules.join(' and in ')}, but one runtime can have only one port of a name.`;
    const hints = ['Rename one of them, or declare the port once, in a module that the others import.'];
    return [{ tag: 'ports', message, places, hints }];
  });
}
