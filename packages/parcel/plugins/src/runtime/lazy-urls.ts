import type { Bundle, BundleGraph, Dependency, NamedBundle, RuntimeAsset } from '@parcel/types';

/** The note that the transformer leaves on a lazy chunk. */
interface ChunkNote {
  list: string;
  index: number;
}

function namesOfChunks(graph: BundleGraph<NamedBundle>, { target }: Bundle, list: string): string[] {
  const names: string[] = [];
  for (const bundle of graph.getBundles()) {
    const note = bundle.getMainEntry()?.meta.elmLazyChunk as ChunkNote | undefined;
    if (note?.list === list && bundle.target.name === target.name) names[note.index] = bundle.name;
  }
  return names;
}

/** Like every URL of Parcel's, a chunk's is relative to the script that is running. */
function printLookup({ env, name, target }: NamedBundle): string {
  if (env.outputFormat === 'esmodule') return 'return parcelRequire.resolve(names[index]);';
  // Parcel's own helper for this has `?.` and `new URL` in it, which old browsers lack.
  const toOutputFolder = JSON.stringify('../'.repeat(name.split('/').length - 1));
  const publicFolder = JSON.stringify(target.publicUrl.replace(/\/?$/, '/'));
  return String.raw`
    try { throw new Error(); } catch (error) { var folder = /[\w-]+:\/\/[^\s?#]*\//.exec(error.stack); }
    return (folder ? folder[0] + ${toOutputFolder} : ${publicFolder}) + names[index];`;
}

/** Answers each import of a list of lazy chunks with a function that gives their URLs. */
export function lazyUrls(bundle: NamedBundle, graph: BundleGraph<NamedBundle>): RuntimeAsset[] {
  const imports: Dependency[] = [];
  bundle.traverse((node) => {
    if (node.type === 'dependency' && /^elm-lazy-[\da-f]+$/.test(node.value.specifier))
      imports.push(node.value);
  });
  return imports.map((dependency) => {
    const names = JSON.stringify(namesOfChunks(graph, bundle, dependency.specifier));
    const code = `var names = ${names};\nmodule.exports = function (index) { ${printLookup(bundle)} };`;
    return { filePath: __filename, code, dependency, env: { sourceType: 'module' } };
  });
}
