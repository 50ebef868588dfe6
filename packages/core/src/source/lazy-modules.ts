import { all, ok, type FilePath, type Lookup, type Result } from '../base';
import { mentionOf } from './groups/declared-groups';
import { memberProblem, missingMember } from './groups/members';
import { findMatchingFiles, findNamedFile, isPattern, type Mention } from './mentions';
import type { Options } from './options';

function findMatches(lookup: Lookup, mention: Mention): Result<FilePath[]> {
  const { inputs } = lookup;
  const isPlain = !isPattern(lookup, mention);
  const matches = isPlain
    ? [findNamedFile(lookup, mention) ?? []].flat()
    : findMatchingFiles(lookup, mention);
  const modules = matches.filter((path) => path.endsWith('.elm'));
  if (modules.length > 0) return ok(modules.map((path) => inputs.realPath(path)));
  if (isPlain && mention.text.endsWith('.elm')) return missingMember(lookup, mention);
  return memberProblem(mention, `${mention.text} matches no Elm file, so it makes nothing lazy.`, [
    'Paths here are relative to package.json, as in "./src/Page/**/*.elm".',
  ]);
}

/** The real paths of the files that the "lazy" option names. */
export function findLazyFiles(lookup: Lookup, { lazy = [] }: Options): Result<Set<FilePath>> {
  const found = all(lazy.map((pattern) => findMatches(lookup, mentionOf(pattern))));
  return found.ok ? ok(new Set(found.value.flat())) : found;
}
