import { resolve } from 'node:path';
import { all, findFiles, ok, parseGlob, type FilePath, type Lookup, type Result } from '../base';
import { mentionOf } from './groups/declared-groups';
import { anchor, memberProblem, missingMember, isPattern, type Mention } from './groups/members';
import type { Options } from './options';

function findMatches(lookup: Lookup, mention: Mention): Result<FilePath[]> {
  const { inputs } = lookup;
  const anchored = anchor(lookup, mention.text, mention.from[0]);
  const isPlain = !isPattern(lookup, mention);
  const matches = isPlain ? [resolve(...anchored)] : findFiles(inputs, parseGlob(...anchored));
  const modules = matches.filter((path) => path.endsWith('.elm') && inputs.isFile(path));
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
