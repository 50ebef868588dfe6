// Modules that hold no compiled code, and only pass on what another module exports.
import type { FilePath, Inputs } from '../base';
import { hasMain, headerOf, type Selection } from '../source';
import { initName, literal } from '../program';
import { printElmExports, printElmObject } from './elm-object';

/** Exports `Elm` with just the selection's own mains, taken from the index of its group's chunks. */
export function printSelection(inputs: Inputs, { exposed }: Selection, indexSpecifier: string): string {
  const modules = exposed.flatMap((path) => inputs.read(path) ?? []).map((file) => headerOf(file).name);
  const mains = modules.sort().map((module) => ({ module, init: initName(module) }));
  const imports = `import { ${mains.map(({ init }) => init).join(', ')} } from ${literal(indexSpecifier)};`;
  return `${imports}\n${printElmExports(printElmObject(mains))}\n`;
}

/** Exports all that another import of the Elm file at `path` gives. */
export function printReexport(inputs: Inputs, path: FilePath, specifier: string): string {
  const file = inputs.read(path);
  const from = `from ${literal(specifier)};\n`;
  return `export * ${from}${file && hasMain(file) ? `export { default } ${from}` : ''}`;
}
