// The module that an import of Elm becomes under hot reload. It hands the parts to the page's `load`.
import type { FilePath } from '../../base';
import { linksOf, literal, type Definition } from '../../program';
import { exposedMains, type Built } from '../built';
import { printElmExports, printElmObject } from '../elm-object';
import type { Printed } from '../print';
import type { SourceLocator } from '../source-locator';
import type { HotReloadTerms, ImportedFile } from './bundler-terms';
import { findRecent, intoPacks, listOfParts, printWithParts, type Pack } from './packs';
import { cutIntoParts, type Part } from './parts';
import { signatureOf } from './signature';
import { typesName, typesPart } from './types-part';

/** How the entry reaches what it needs, in the bundler's terms. */
export interface PartsWiring {
  /** Tells this import from the others in the page. It must be the same in every build. */
  key: string;
  /** The entry's own. */
  file: FilePath;
  /** The specifier of the file at an absolute path. */
  specifierOfFile(path: FilePath): string;
  /** The specifier that the bundler will give to `list`. */
  listSpecifier: string;
  terms: HotReloadTerms;
}

export interface PrintedParts {
  /** An ES module that exports `Elm`, and accepts its own updates. */
  entry: string;
  /** A module that gives all parts, and imports the packs. Neither it nor they need compiling. */
  list: Printed;
  packs: Pack[];
}

function importedFiles(references: Definition[]): ImportedFile[] {
  return references.flatMap(({ names: [name = ''], role }) =>
    role.kind === 'import' ? [{ name, specifier: role.specifier, file: role.file }] : [],
  );
}

function printList(
  runtime: Part,
  others: Part[],
  terms: HotReloadTerms,
  locator: SourceLocator | undefined,
): Pick<PrintedParts, 'list' | 'packs'> {
  const recent = findRecent(others);
  const packs = intoPacks(
    runtime,
    others.filter((part) => !recent.includes(part)),
    terms.exportValue,
    locator,
  );
  const imports = packs.map(({ digest }) => terms.importPack(digest));
  const pieces = [
    ...imports.flatMap(({ statement }) => statement ?? []),
    `${terms.exportValue} { order: "${[runtime, ...others].map(({ digest }) => digest).join(' ')}",`,
    `loadPacks: function () { return [${imports.map(({ expression }) => expression)},`,
    ...listOfParts(recent),
    ']; } };',
  ];
  return { list: printWithParts(pieces, recent, locator), packs };
}

export function printParts(
  built: Built,
  wiring: PartsWiring,
  locator: SourceLocator | undefined,
): PrintedParts {
  const { program, compiled } = built;
  const exposed = exposedMains(built);
  const links = linksOf(program);
  const reaches = exposed.map((main) => links.reachedFromMain(main));
  const isWanted = (definition: Definition): boolean => reaches.some((reach) => reach.has(definition));
  const mains = exposed.map((main) => {
    const signature = signatureOf(compiled, program, main);
    return { name: main.module, init: main.init, types: typesName(main), signature };
  });
  const { runtime, modules } = cutIntoParts(program, isWanted, compiled.job, locator !== undefined);
  const types = exposed.flatMap((main) => typesPart(compiled, main));

  const references = program.definitions.filter((each) => each.role.kind === 'import' && isWanted(each));
  const { key, file, terms } = wiring;
  const connection = terms.connect({ key, file, imports: importedFiles(references) });
  const inits = mains.map(({ name }, index) => ({ module: name, init: `inits[${index}]` }));
  const entry = [
    `import { load } from ${literal(wiring.specifierOfFile(require.resolve('@elm-parcel/page')))};`,
    `import list from ${literal(wiring.listSpecifier)};`,
    ...references.map(({ code }) => code),
    // First, so that the next update arrives even if this code throws.
    ...connection.statements,
    'var inits = load({',
    `  id: ${literal(key)},`,
    '  list: list,',
    `  references: { ${references.flatMap(({ names }) => names).join(', ')} },`,
    `  bundler: ${connection.hooks},`,
    `  mains: ${literal(mains)},`,
    '});',
    printElmExports(printElmObject(inits)),
  ];
  return { entry: entry.join('\n'), ...printList(runtime, [...modules, ...types], terms, locator) };
}
