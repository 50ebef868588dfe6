// Another transformer of Elm files can keep an import from getting its code, and Parcel would still succeed.
import ThrowableDiagnostic, { convertSourceLocationToHighlight, escapeMarkdown } from '@parcel/diagnostic';
import type { Asset, Bundle, BundleGraph, Dependency, NamedBundle } from '@parcel/types';

interface Fault {
  cause: string;
  hint: string;
}

const NOT_COMPILED: Fault = {
  cause: 'no transformer turned it into JavaScript',
  hint: 'In .parcelrc, put "..." in the list of transformers for Elm files. Each must return its asset.',
};

const MAINS_FORGOTTEN: Fault = {
  cause: 'a transformer made a new asset of it, and Parcel then forgets which mains the import asks for',
  hint: 'Have that transformer change the asset that it is given, and return it.',
};

/** `import './Main.elm'` takes nothing. In development Parcel gives it a symbol too, but one without a place. */
function isBare({ specifierType, priority, symbols }: Dependency): boolean {
  return specifierType === 'esm' && priority === 'sync' && ![...symbols].some(([, { loc }]) => loc);
}

function findFault(
  dependency: Dependency,
  fileCount: number,
  asset: Asset | null | undefined,
): Fault | undefined {
  if (asset?.meta.elmRemade && fileCount > 1) return MAINS_FORGOTTEN;
  // A URL may be meant to lead to the source.
  if (dependency.specifierType === 'url') return undefined;
  if (!asset) return NOT_COMPILED;
  // An inline or isolated asset of any type gives its text or its URL.
  const givesNothing = asset.type === 'elm' && !asset.bundleBehavior;
  return givesNothing && !isBare(dependency) ? NOT_COMPILED : undefined;
}

function report({ specifier, loc }: Dependency, { cause, hint }: Fault): never {
  throw new ThrowableDiagnostic({
    diagnostic: {
      message: `The import of ${specifier} would lack its Elm code: ${cause}.`,
      skipFormatting: true,
      codeFrames: loc
        ? [{ filePath: loc.filePath, codeHighlights: [convertSourceLocationToHighlight(loc)] }]
        : [],
      hints: [escapeMarkdown(hint)],
    },
  });
}

export function checkImports(bundle: Bundle, graph: BundleGraph<NamedBundle>): void {
  bundle.traverse((node) => {
    if (node.type !== 'dependency') return;
    const { meta, priority } = node.value;
    if (typeof meta.elmFiles !== 'number') return;
    // When it hoists scopes, Parcel skips an import in favour of copies of it.
    if (graph.isDependencySkipped(node.value)) return;
    const asset = graph.getResolvedAsset(node.value, bundle);
    // With --lazy, a dynamic import has no asset until a page asks for it.
    const fault = asset || priority === 'sync' ? findFault(node.value, meta.elmFiles, asset) : undefined;
    if (fault) report(node.value, fault);
  });
}
