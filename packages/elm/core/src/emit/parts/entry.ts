// The module that an import of Elm becomes under hot reload. It hands the parts to the page's `load`.
import type { FilePath, Inputs } from '../../base';
import { linksOf, literal, type Definition } from '../../program';
import { exposedMains, type Built } from '../built';
import { printElmExports, printElmObject } from '../elm-object';
import type { Printed } from '../print';
import type { SourceLocator } from '../source-locator';
import { findRecent, intoPacks, listOfParts, printWithParts, type Pack } from './packs';
import { cutIntoParts, type Part } from './parts';
import { signatureOf } from './signature';
import { typesName, typesPart } from './types-part';

/** How the entry reaches what it needs, in the bundler's terms. */
export interface PartsWiring {
  /** Tells this import from the others in the page. It must be the same in every build. */
  id: string;
  /** The specifier of the file at an absolute path. */
  specifierOfFile(path: FilePath): string;
  specifierOfPack(pack: Pack): string;
  /** The specifier that the bundler will give to `list`. */
  listSpecifier: string;
}

export interface PrintedParts {
  /** An ES module that exports `Elm`, and accepts its own updates. */
  entry: string;
  /** A CommonJS module that gives all parts, and requires the packs. Neither it nor they need compiling. */
  list: Printed;
  packs: Pack[];
}

const INLINE_SCHEME = /^(data-url|bundle-text):/;

/** Imports each inlined file by its URL too. The page downloads it from there after a change. */
function printInlineFiles(inputs: Inputs, references: Definition[]): { imports: string[]; table: string } {
  const imports: string[] = [];
  const entries: string[] = [];
  for (const { names, shape } of references) {
    const scheme = shape.kind === 'import' ? INLINE_SCHEME.exec(shape.specifier)?.[1] : undefined;
    if (shape.kind !== 'import' || scheme === undefined) continue;
    const url = `${names[0]}$url`;
    const version = inputs.peek(shape.file)?.mtimeMs;
    imports.push(`import ${url} from ${literal(shape.specifier.replace(INLINE_SCHEME, 'url:'))};`);
    entries.push(`${names[0]}: { as: "${scheme}", url: ${url}, version: ${version} }`);
  }
  return { imports, table: `{ ${entries.join(', ')} }` };
}

function printList(
  runtime: Part,
  others: Part[],
  wiring: PartsWiring,
  locator: SourceLocator | undefined,
): Pick<PrintedParts, 'list' | 'packs'> {
  const recent = findRecent(others);
  const packs = intoPacks(
    runtime,
    others.filter((part) => !recent.includes(part)),
    locator,
  );
  const pieces = [
    `exports.order = "${[runtime, ...others].map(({ digest }) => digest).join(' ')}";`,
    `exports.loadPacks = function () { return [${packs.map((pack) => `require(${literal(wiring.specifierOfPack(pack))})`)},`,
    ...listOfParts(recent),
    ']; };',
  ];
  return { list: printWithParts(pieces, recent, locator), packs };
}

export function printParts(
  inputs: Inputs,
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

  const references = program.definitions.filter((each) => each.shape.kind === 'import' && isWanted(each));
  const inline = printInlineFiles(inputs, references);
  const inits = mains.map(({ name }, index) => ({ module: name, init: `inits[${index}]` }));
  const entry = [
    `import { load } from ${literal(wiring.specifierOfFile(require.resolve('@elm-parcel/page')))};`,
    `import list from ${literal(wiring.listSpecifier)};`,
    ...references.map(({ code }) => code),
    ...inline.imports,
    // First, so that the next update arrives even if this code throws.
    'if (module.hot) module.hot.accept();',
    'var inits = load({',
    `  id: ${literal(wiring.id)},`,
    '  list: list,',
    `  references: { ${references.flatMap(({ names }) => names).join(', ')} },`,
    `  inlineFiles: ${inline.table},`,
    `  mains: ${literal(mains)},`,
    '});',
    printElmExports(printElmObject(inits)),
  ];
  return { entry: entry.join('\n'), ...printList(runtime, [...modules, ...types], wiring, locator) };
}
