import { all, ok, type FilePath, type Lookup, type Result } from '../base';
import { mentionOf } from './groups/declared-groups';
import { memberProblem, missingMember } from './groups/members';
import type { ImportGraph } from './import-graph';
import { findMatchingFiles, findNamedFile, isPattern, type Mention } from './mentions';
import type { Options } from './options';

function findMatches(lookup: Lookup, mention: Mention): Result<FilePath[]> {
  const { inputs, root } = lookup;
  const isPlain = !isPattern(lookup, mention);
  const matches = isPlain
    ? [findNamedFile(lookup, mention, 'member') ?? []].flat()
    : findMatchingFiles(lookup, mention);
  const modules = matches.filter((path) => path.endsWith('.elm'));
  if (modules.length > 0) return ok(modules.map((path) => inputs.canonicalPath(root, path)));
  if (isPlain && mention.text.endsWith('.elm')) return missingMember(lookup, mention);
  return memberProblem(mention, `${mention.text} matches no Elm file, so it makes nothing lazy.`, [
    'Paths here are relative to package.json, as in "./src/Page/**/*.elm".',
  ]);
}

/** The real paths of the files that the "lazy" option names. */
export function findLazyFiles(
  lookup: Lookup,
  { lazy = [] }: Options,
  graph: ImportGraph,
): Result<Set<FilePath>> {
  const found = all(lazy.map((pattern) => findMatches(lookup, mentionOf(pattern))));
  if (!found.ok) return found;
  const files = new Set(found.value.flat());
  // A link, or a whole path in elm.json, can spell the app's own folder in another case.
  for (const { realPath } of files.size > 0 ? graph.files : [])
    if (files.has(lookup.inputs.spell(lookup.root, realPath).path)) files.add(realPath);
  return ok(files);
}
