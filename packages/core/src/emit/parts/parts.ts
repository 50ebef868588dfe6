// For hot reload a program is printed as one part for the runtime and one for each of the app's modules.
// A part is a function that takes the names it needs from a scope, and adds its own. Parts do not name
// each other, so an edit changes only the part of the module that was edited.
import { getOrAdd, hash, memoByIdentity, type GeneratedName, type ModuleName } from '../../base';
import { linksOf, type Definition, type Links, type Program } from '../../program';
import { print, type Printed } from '../print';
import type { SourceLocator } from '../source-locator';

export interface Part {
  /** Nothing for the runtime: the kernel and every package. */
  module?: ModuleName;
  /** The same for parts that print the same. */
  digest: string;
  print(): Printed;
}

export interface PartOptions {
  /** Which definitions are the app's own. */
  packagePrefix: string;
  /** Kernel names that the runtime part hands to its second argument, and takes back, before Elm code sees them. */
  hooked: readonly string[];
  locator?: SourceLocator;
}

const digestOf = memoByIdentity((definition: Definition): string => hash(definition.code));

function partOf(definitions: Definition[], links: Links, options: PartOptions, module?: ModuleName): Part {
  const { locator } = options;
  const sources = new Set(locator && definitions.map((each) => locator.locate(each)?.source.hash));
  const printPart = (): Printed => {
    const own = new Set(definitions.flatMap(({ names }) => names));
    const needed = new Set<GeneratedName>(definitions.flatMap(({ references }) => references));
    const taken = [...needed].filter((name) => !own.has(name) && links.declarersOf(name).length > 0);
    const hooked = module === undefined ? options.hooked.filter((name) => own.has(name)) : [];
    const firstElm = definitions.findIndex(({ origin }) => origin);
    const kernel = definitions.slice(0, module === undefined && firstElm !== -1 ? firstElm : 0);
    return print(
      [
        "module.exports = function ($scope, $hook) { 'use strict';",
        taken.map((name) => `var ${name} = $scope.${name};`).join(' '),
        ...kernel,
        hooked.length > 0 ? `({ ${hooked} } = $hook({ ${hooked} }));` : '',
        ...definitions.slice(kernel.length),
        `Object.assign($scope, { ${[...own]} }); };`,
      ],
      locator,
    );
  };
  return { module, digest: hash(`${definitions.map(digestOf)} ${[...sources]}`), print: printPart };
}

/** Elm's modules never import each other in a circle. */
function inDependencyOrder(modules: Map<ModuleName, Definition[]>, links: Links): ModuleName[] {
  const entered = new Set<ModuleName>();
  const ordered: ModuleName[] = [];
  const homes = new Map(
    [...modules].flatMap(([name, definitions]) => definitions.map((each) => [each, name] as const)),
  );
  const enter = (name: ModuleName | undefined): void => {
    if (name === undefined || entered.has(name)) return;
    entered.add(name);
    for (const definition of modules.get(name) ?? [])
      links.forEachNeed(definition, (needed) => enter(homes.get(needed)));
    ordered.push(name);
  };
  [...modules.keys()].forEach(enter);
  return ordered;
}

/**
 * The parts that hold `wanted`, in the order to run them. The runtime comes first, and is the same for
 * every main of the program. Definitions that import files are left for the caller to put in the scope.
 */
export function cutIntoParts(program: Program, wanted: Set<Definition>, options: PartOptions): Part[] {
  const links = linksOf(program);
  const code = program.definitions.filter(({ shape }) => shape.kind !== 'import');
  const runtime = links.reachedFrom(
    code.filter(({ origin }) => origin?.packagePrefix !== options.packagePrefix),
  );
  const modules = new Map<ModuleName, Definition[]>();
  for (const definition of code) {
    if (definition.origin && wanted.has(definition) && !runtime.has(definition)) {
      getOrAdd(modules, definition.origin.module, () => []).push(definition);
    }
  }
  return [
    partOf(
      code.filter((definition) => runtime.has(definition)),
      links,
      options,
    ),
    ...inDependencyOrder(modules, links).map((name) => partOf(modules.get(name) ?? [], links, options, name)),
  ];
}
