import { getOrAdd, type GeneratedName } from '../../base';
import { literal, type Definition } from '../../program';
import type { Built } from '../built';
import { enclose, type Style } from '../enclose';
import { print, type Printed } from '../print';
import { split } from './split';

export interface PrintedChunks {
  /** By name, a statement that re-exports a main's `init` or a library's value. A bundler takes only the chunks in use. */
  index: Map<string, string>;
  /** By the specifier with which the index and other chunks import them. */
  chunks: Map<string, Printed>;
}

interface Chunk {
  definitions: Definition[];
  specifier: string;
  /** A minifier cannot shorten names that cross bundles, so they cross as short ones. */
  exports: Map<GeneratedName, string>;
}

function exportedAs(chunk: Chunk, name: GeneratedName): string {
  return getOrAdd(chunk.exports, name, () => `$${chunk.exports.size.toString(36)}`);
}

function printImports(from: Chunk, names: GeneratedName[], { bindsImports }: Style): string {
  const specifiers = names.map((name) => `${exportedAs(from, name)} as ${name}${bindsImports ? '' : '$in'}`);
  const statement = `import { ${specifiers.join(', ')} } from ${literal(from.specifier)};`;
  if (bindsImports) return statement;
  // Across bundles each use of an import is a call of a getter. A copy is read once.
  const copies = names.map((name) => `${name} = ${name}$in`);
  return `${statement}\nvar ${copies.join(', ')};`;
}

/** `prefix` makes the specifiers unique among the bundler's modules. */
export function printChunks(
  { program, libraryExports, roots }: Built,
  prefix: string,
  style: Style,
): PrintedChunks {
  const chunks = split(program, roots).map((definitions, index): Chunk => ({
    definitions,
    specifier: `${prefix}${index}`,
    exports: new Map(),
  }));
  const homes = new Map<GeneratedName, Chunk>();
  for (const chunk of chunks)
    for (const { names } of chunk.definitions) for (const name of names) homes.set(name, chunk);

  const heads = chunks.map((chunk) => {
    const imports = new Map<Chunk, GeneratedName[]>();
    for (const name of new Set(chunk.definitions.flatMap(({ references }) => references))) {
      const home = homes.get(name);
      if (home && home !== chunk) getOrAdd(imports, home, () => []).push(name);
    }
    return {
      statements: [...imports].map(([from, names]) => printImports(from, names, style)),
      names: [...imports.values()].flat(),
    };
  });
  const exported = libraryExports ?? new Map(roots.map((init) => [init, init]));
  const index = [...exported].flatMap(([name, root]): [string, string][] => {
    const home = homes.get(root);
    if (!home) return [];
    return [[name, `export { ${exportedAs(home, root)} as ${name} } from ${literal(home.specifier)};\n`]];
  });
  const printed = chunks.map((chunk, position): [string, Printed] => {
    const exports = [...chunk.exports].map(([name, short]) => `${name} as ${short}`);
    const { statements = [], names = [] } = heads[position] ?? {};
    const pieces = [
      ...statements,
      ...enclose(chunk.definitions, names, [...chunk.exports.keys()], style),
      `export { ${exports.join(', ')} };`,
    ];
    return [chunk.specifier, print(pieces, style.locator)];
  });
  return { index: new Map(index), chunks: new Map(printed) };
}
