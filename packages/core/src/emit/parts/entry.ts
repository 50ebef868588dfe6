// The module that an import of Elm becomes under hot reload. It hands the parts to the page's `load`.
import { KERNEL_NAMES } from '@elm-parcel/page';
import type { FilePath, Inputs } from '../../base';
import { linksOf, literal, packagePrefix, type Definition } from '../../program';
import { exposedMains, type Built } from '../built';
import { printElmExports, printElmObject } from '../elm-object';
import type { SourceLocator } from '../source-locator';
import { cutIntoParts, type Part } from './parts';
import { signatureOf } from './signature';

/** How the entry reaches what it needs, in the bundler's terms. */
export interface PartsWiring {
  /** Tells this import from the others in the page. It must be the same in every build. */
  id: string;
  /** The specifier of the file at an absolute path. */
  specifierOfFile(path: FilePath): string;
  specifierOfPart(part: Part): string;
  /** The specifier that the bundler will give to `list`. */
  listSpecifier: string;
}

export interface PrintedParts {
  /** An ES module that exports `Elm`, and accepts its own updates. */
  entry: string;
  /** A CommonJS module that requires each part. It needs no compiling. */
  list: string;
  parts: Part[];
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

export function printParts(
  inputs: Inputs,
  built: Built,
  wiring: PartsWiring,
  locator: SourceLocator | undefined,
): PrintedParts {
  const { program } = built;
  const { job, typeDigests } = built.compiled;
  const wanted = new Set<Definition>();
  const mains = exposedMains(built).map((main) => {
    const reached = linksOf(program).reachedFromNames([main.init]);
    for (const definition of reached) wanted.add(definition);
    const types = typeDigests?.[main.module] ?? { model: '', msg: '' };
    return { name: main.module, init: main.init, signature: signatureOf(program, main, reached, types) };
  });
  const parts = cutIntoParts(program, wanted, {
    packagePrefix: packagePrefix(job.project.packageName),
    hooked: KERNEL_NAMES,
    locator,
  });

  const references = program.definitions.filter((each) => each.shape.kind === 'import' && wanted.has(each));
  const inline = printInlineFiles(inputs, references);
  const inits = mains.map(({ name }, index) => ({ module: name, init: `inits[${index}]` }));
  const entry = [
    `import { load } from ${literal(wiring.specifierOfFile(require.resolve('@elm-parcel/page')))};`,
    `import parts from ${literal(wiring.listSpecifier)};`,
    ...references.map(({ code }) => code),
    ...inline.imports,
    // First, so that the next update arrives even if this code throws.
    'if (module.hot) module.hot.accept();',
    'var inits = load({',
    `  id: ${literal(wiring.id)},`,
    '  parts: parts,',
    `  references: { ${references.flatMap(({ names }) => names).join(', ')} },`,
    `  inlineFiles: ${inline.table},`,
    `  mains: ${literal(mains)},`,
    '});',
    printElmExports(printElmObject(inits)),
  ];
  const requires = parts.map((part) => `require(${literal(wiring.specifierOfPart(part))})`);
  return { entry: entry.join('\n'), list: `module.exports = [${requires.join(',\n')}];`, parts };
}
