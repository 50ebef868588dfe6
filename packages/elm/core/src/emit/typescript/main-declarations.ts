import { getOrAdd } from '../../base';
import {
  elmCallOf,
  initializerOf,
  linksOf,
  parseJavaScript,
  portsAmong,
  programKinds,
  type Main,
  type Port,
  type Program,
  type ProgramKind,
} from '../../program';
import { typeDecodedBy, typeEncodedBy } from './json-types';
import { typeText } from './type-text';

/** The Program as the compiler wrote it, and whether its apps were given `stop`. */
export interface Typed {
  program: Program;
  canStop: boolean;
}

const DRAWS_IN_A_NODE: ProgramKind[] = ['html', 'sandbox', 'element'];

export function block(lines: string[]): string {
  return lines.length === 0 ? '{}' : `{\n${lines.join('\n').replace(/^(?=.)/gm, '  ')}\n}`;
}

function portType({ code, role }: Port): string {
  const converter = elmCallOf(initializerOf(parseJavaScript(code).body[0]))?.args[1];
  if (role.direction === 'incoming') {
    return `${role.name}: { send(value: ${typeText(typeDecodedBy(converter), 'in')}): void };`;
  }
  const callback = `callback: (value: ${typeText(typeEncodedBy(converter), 'out')}) => void`;
  return `${role.name}: ${block([`subscribe(${callback}): void;`, `unsubscribe(${callback}): void;`])};`;
}

function initType({ program, canStop }: Typed, main: Main): string {
  const links = linksOf(program);
  const reached = links.reachedFromMain(main);
  const kinds = programKinds(main, (name) => links.mainReaches(main, name));
  const drawing = kinds.filter((kind) => DRAWS_IN_A_NODE.includes(kind));
  const decoder = initializerOf(parseJavaScript(`var decoder = ${main.flagsDecoder}`).body[0]);
  const flags = kinds[0] === 'html' ? undefined : typeDecodedBy(decoder);

  const needsNode = drawing.length > 0 && drawing.length === kinds.length;
  const needsFlags = flags !== undefined && flags.kind !== 'unit' && flags.kind !== 'json';
  const options = [
    ...(drawing.length > 0 ? [`node${needsNode ? '' : '?'}: Node`] : []),
    ...(flags ? [`flags${needsFlags ? '' : '?'}: ${typeText(flags, 'in')}`] : []),
  ];
  const ports = portsAmong(reached).map(portType);
  const members = [
    ...(ports.length > 0 ? [`ports: ${block(ports)};`] : []),
    ...(canStop ? [`stop(): ${needsNode ? 'Node' : 'void'};`] : []),
  ];
  const app = members.length > 0 ? block(members) : 'object';
  return `init(options${needsNode || needsFlags ? '' : '?'}: { ${options.join('; ')} }): ${app};`;
}

function namespaceType(typed: Typed, mains: Main[], depth: number): string {
  const children = new Map<string, Main[]>();
  const own: string[] = [];
  for (const main of mains) {
    const name = main.module.split('.')[depth];
    if (name === undefined) own.push(initType(typed, main));
    else getOrAdd(children, name, () => []).push(main);
  }
  return block([
    ...own,
    ...[...children].map(([name, inside]) => `${name}: ${namespaceType(typed, inside, depth + 1)};`),
  ]);
}

/** The statements that declare an import of `mains`. Inside `declare module`, they take no `declare` of their own. */
export function mainDeclarations(typed: Typed, mains: Main[], declare: 'declare ' | ''): string[] {
  return [
    `export ${declare}const Elm: ${namespaceType(typed, mains, 0)};`,
    `${declare}const defaultExport: { Elm: typeof Elm };`,
    'export default defaultExport;',
  ];
}
