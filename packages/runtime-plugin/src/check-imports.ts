// Another transformer of Elm files can keep an import from getting its code, and Parcel would still succeed.
import ThrowableDiagnostic, { convertSourceLocationToHighlight, escapeMarkdown } from '@parcel/diagnostic';
import type { Asset, Bundle, BundleGraph, Dependency, NamedBundle } from '@parcel/types';

interface Fault {
  cause: string;
  hint: string;
}

function findFault(fileCount: number, asset: Asset | null | undefined): Fault | undefined {
  if (!asset || asset.type === 'elm') {
    return {
      cause: 'no transformer turned it into JavaScript',
      hint: 'In .parcelrc, put "..." in the list of transformers for Elm files. Each must return its asset.',
    };
  }
  if (asset.meta.elmRemade && fileCount > 1) {
    return {
      cause: 'a transformer made a new asset of it, and Parcel then forgets which mains the import asks for',
      hint: 'Have that transformer change the asset that it is given, and return it.',
    };
  }
  return undefined;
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
    const { meta, pipeline, specifierType, priority } = node.value;
    // With a pipeline or as a URL, the source itself may be what is wanted.
    if (typeof meta.elmFiles !== 'number' || pipeline || specifierType === 'url') return;
    // When it hoists scopes, Parcel skips an import in favour of copies of it.
    if (graph.isDependencySkipped(node.value)) return;
    const asset = graph.getResolvedAsset(node.value, bundle);
    // With --lazy, a dynamic import has no asset until a page asks for it.
    const fault = asset || priority === 'sync' ? findFault(meta.elmFiles, asset) : undefined;
    if (fault) report(node.value, fault);
  });
}
