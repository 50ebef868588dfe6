import type { Bundle, BundleGraph, NamedBundle, RuntimeAsset } from '@parcel/types';
import { chunkNoteOf, importsOfLists } from '../bundler/chunk-notes';

/** The shell may be read in another encoding than UTF-8, and a module's name may have any letters. */
function asAscii(name: string): string {
  return name.replace(/\P{ASCII}+/gu, encodeURIComponent);
}

function namesOfChunks(graph: BundleGraph<NamedBundle>, { target }: Bundle, list: string): string[] {
  const names: string[] = [];
  for (const bundle of graph.getBundles()) {
    const note = chunkNoteOf(bundle);
    if (note?.list === list && bundle.target.name === target.name) names[note.index] = asAscii(bundle.name);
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
  return importsOfLists(bundle).map((dependency) => {
    const names = JSON.stringify(namesOfChunks(graph, bundle, dependency.specifier));
    const code = `var names = ${names};\nmodule.exports = function (index) { ${printLookup(bundle)} };`;
    return { filePath: __filename, code, dependency, env: { sourceType: 'module' } };
  });
}
