// Modules that hold no compiled code, and only pass on what another module exports.
import type { FilePath, Inputs } from '../base';
import { hasMain, headerOf, type Selection } from '../source';
import { initName, literal } from '../program';
import { printElmExports, printElmObject } from './elm-object';

/** Exports `Elm` with just the selection's own mains, taken from the index of its group's chunks or from a piece of that. */
export function printSelection(
  inputs: Inputs,
  { exposed }: Selection,
  specifierOf: (init: string) => string,
): string {
  const modules = exposed.flatMap((path) => inputs.read(path) ?? []).map((file) => headerOf(file).name);
  const mains = modules.sort().map((module) => ({ module, init: initName(module) }));
  const imports = mains.map(({ init }) => `import { ${init} } from ${literal(specifierOf(init))};\n`);
  return `${imports.join('')}${printElmExports(printElmObject(mains))}\n`;
}

/** Exports all that another import of the Elm file at `path` gives. */
export function printReexport(inputs: Inputs, path: FilePath, specifier: string): string {
  const file = inputs.read(path);
  const from = `from ${literal(specifier)};\n`;
  return `export * ${from}${file && hasMain(file) ? `export { default } ${from}` : ''}`;
}
