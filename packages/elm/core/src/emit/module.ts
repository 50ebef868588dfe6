import { linksOf, type Definition, type Main, type Program } from '../program';
import { exposedMains, type Built } from './built';
import { printElmExports, printElmObject } from './elm-object';
import { enclose, type Style } from './enclose';
import { print, type Printed } from './print';

/** Everything, unless only some mains are wanted. */
function definitionsFor(program: Program, mains: Main[]): Definition[] {
  if (mains.length === program.mains.length) return program.definitions;
  const links = linksOf(program);
  const reached = links.reachedFrom([
    ...mains.flatMap(({ init }) => links.declarersOf(init)),
    ...links.effects,
  ]);
  return program.definitions.filter((definition) => reached.has(definition));
}

export function printModule(built: Built, style: Style): Printed {
  const { program, libraryExports, roots } = built;
  const mains = exposedMains(built);
  const visible = libraryExports ? roots : mains.map(({ init }) => init);
  const exports = libraryExports
    ? `export { ${[...libraryExports].map(([name, root]) => `${root} as ${name}`).join(', ')} };`
    : printElmExports(printElmObject(mains));
  return print([...enclose(definitionsFor(program, mains), [], visible, style), exports], style.locator);
}

/** For code that nothing imports, such as a script element or a worker's text: it adds to the global `Elm`. */
export function printScript(built: Built, { locator }: Style): Printed {
  const { program } = built;
  const mains = exposedMains(built);
  const steps = mains.map(({ module, init }) => {
    const branch = module.split('.').reduce((parent, name) => `$branch(${parent}, "${name}")`, '$elm');
    return `${branch}.init = ${init};`;
  });
  const publish = [
    'function $branch(parent, name) { return parent[name] || (parent[name] = {}); }',
    'var $elm = $branch(typeof globalThis === "undefined" ? self : globalThis, "Elm");',
    ...steps,
  ];
  // The empty export makes it a module, whose variables are its own and whose code is strict.
  return print([...definitionsFor(program, mains), ...publish, 'export {};'], locator);
}
