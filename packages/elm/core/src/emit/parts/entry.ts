// The module that an import of Elm becomes under hot reload. It hands the parts to the page's `load`.
import type { FilePath } from '../../base';
import { layeredLinksOf, literal, searchByLayer, type Definition } from '../../program';
import { exposedMains, type Built } from '../built';
import { printElmExports, printElmObject } from '../elm-object';
import { print, type Piece, type Printed } from '../print';
import type { SourceLocator } from '../source-locator';
import type { HotReloadTerms, ImportedFile } from './bundler-terms';
import { printHandover } from './handover';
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
  entry: Printed;
  /** A module that gives all parts, and imports the packs. Neither it nor they need compiling. The entry may hold it. */
  list?: Printed;
  packs: Pack[];
}

type PackImport = ReturnType<HotReloadTerms['importPack']>;

const searchImports = searchByLayer(({ role }) => role.kind === 'import');

function importedFiles(references: Definition[]): ImportedFile[] {
  return references.flatMap(({ names: [name = ''], role }) =>
    role.kind === 'import' ? [{ name, specifier: role.specifier, file: role.file }] : [],
  );
}

/** The statements that give the list of parts to whatever `receiver` says. */
function piecesOfList(receiver: string, order: Part[], recent: Part[], imports: PackImport[]): Piece[] {
  return [
    ...imports.flatMap(({ statement }) => statement ?? []),
    `${receiver} { order: "${order.map(({ digest }) => digest).join(' ')}",`,
    `loadPacks: function () { return [${imports.map(({ expression }) => expression)},`,
    ...listOfParts(recent),
    ']; } };',
  ];
}

export function printParts(
  built: Built,
  wiring: PartsWiring,
  locator: SourceLocator | undefined,
): PrintedParts {
  const { program, compiled } = built;
  const exposed = exposedMains(built);
  const links = layeredLinksOf(program);
  const wanted = links.reachedFrom(exposed);
  const mains = exposed.map((main) => {
    const signature = signatureOf(compiled, program, main);
    return { name: main.module, init: main.init, types: typesName(main), signature };
  });
  const { runtime, modules } = cutIntoParts(program, wanted, compiled.job, locator !== undefined);
  const types = exposed.flatMap((main) => typesPart(compiled, main));

  const { key, file, terms } = wiring;
  const others = [...modules, ...types];
  const recent = findRecent(others);
  const packed = others.filter((part) => !recent.includes(part));
  const packs = intoPacks(runtime, packed, terms.exportValue, locator);
  const packImports = packs.map(({ digest, isRuntime }) =>
    terms.importPack(digest, isRuntime ? built.selection.group : undefined),
  );
  const listFor = (receiver: string): Piece[] =>
    piecesOfList(receiver, [runtime, ...others], recent, packImports);

  const references = searchImports(program).filter(({ names }) =>
    names.some((name) => links.reaches(wanted, name)),
  );
  const connection = terms.connect({ key, file, imports: importedFiles(references) });
  const inits = mains.map(({ name }, index) => ({ module: name, init: `inits[${index}]` }));
  const page = terms.pageSpecifier ?? wiring.specifierOfFile(require.resolve('@elm-parcel/page'));
  const entryWith = (list: Piece[]): Piece[] => [
    `import { load, reloadForWholeCode } from ${literal(page)};`,
    ...list,
    ...references.map(({ code }) => code),
    // First, so that the next update arrives even if this code throws.
    ...connection.statements,
    ...printHandover(terms),
    'var inits = load({',
    `  id: ${literal(key)},`,
    '  list: list,',
    `  references: { ${references.flatMap(({ names }) => names).join(', ')} },`,
    `  bundler: ${connection.hooks},`,
    `  mains: ${literal(mains)},`,
    '});',
    printElmExports(printElmObject(inits)),
  ];
  if (terms.entryHoldsList)
    return { entry: printWithParts(entryWith(listFor('var list =')), recent, locator), packs };
  return {
    entry: print(entryWith([`import list from ${literal(wiring.listSpecifier)};`])),
    list: printWithParts(listFor(terms.exportValue), recent, locator),
    packs,
  };
}
