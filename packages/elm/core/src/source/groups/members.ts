import { basename, dirname, resolve } from 'node:path';
import {
  all,
  encodingProblem,
  fail,
  missingFile,
  ok,
  warnOfCase,
  type Failure,
  type FilePath,
  type Inputs,
  type Lookup,
  type Result,
} from '../../base';
import { hasMain } from '../elm-syntax/declarations';
import { anchor, findMatchingFiles, findNamedFile, isPattern, type Mention } from '../mentions';

export interface Member {
  /** The canonical path. */
  file: FilePath;
  mention: Mention;
}

export function memberProblem(mention: Mention, message: string, hints: string[] = []): Failure {
  const place = mention.place();
  return fail({ tag: 'member', message, places: place && [place], hints });
}

async function findFile(lookup: Lookup, mention: Mention): Promise<FilePath | undefined> {
  // In a query, "+" is either itself or a space.
  for (const text of new Set([mention.text, mention.text.replaceAll('+', ' ')])) {
    const path = findNamedFile(lookup, { ...mention, text }, 'member');
    if (path !== undefined) return path;
  }
  const from = mention.from.at(-1) ?? mention.from[0];
  const path = await lookup.resolve?.(mention.text, from);
  if (path !== undefined)
    warnOfCase(lookup, { tag: 'member', directory: dirname(from), path, place: mention.place });
  return path;
}

function findMatches(lookup: Lookup, mention: Mention): Result<FilePath[]> {
  const { inputs } = lookup;
  const matches = findMatchingFiles(lookup, mention);
  const mains = matches.filter((path) => {
    const file = path.endsWith('.elm') ? inputs.read(path) : undefined;
    return file && hasMain(file);
  });
  if (mains.length > 0) return ok(mains);
  const base = `Paths here are relative to ${basename(mention.from[0])}.`;
  return matches.length === 0
    ? memberProblem(mention, `${mention.text} matches no file.`, [base])
    : memberProblem(mention, `${mention.text} matches no Elm module with a main.`);
}

export function missingMember(lookup: Lookup, mention: Mention): Failure {
  const [from] = mention.from;
  const path = resolve(...anchor(lookup, mention.text, from));
  // Creating the file must start a new build.
  lookup.inputs.statFile(path);
  return missingFile(lookup.inputs, {
    tag: 'member',
    written: mention.text,
    directory: dirname(from),
    path,
    place: mention.place(),
    otherHints: [`Paths here are relative to ${basename(from)}.`],
  });
}

export function checkIsMain(inputs: Inputs, { file: path, mention }: Member): Result<null> {
  const file = path.endsWith('.elm') ? inputs.read(path) : undefined;
  if (!file) return memberProblem(mention, `${mention.text} is not an Elm file.`);
  if (hasMain(file)) return ok(null);
  if (file.encoding !== 'UTF-8') return fail(encodingProblem(file));
  return memberProblem(mention, `${mention.text} has no main, so it cannot be one of a group.`, [
    'List only modules that define main. Elm finds the modules that they import by itself.',
  ]);
}

/** A glob gives the mains among its matches. A path gives its file, whether or not that has a main. */
export async function findMembers(lookup: Lookup, mention: Mention): Promise<Result<Member[]>> {
  const member = (path: FilePath): Member => ({
    file: lookup.inputs.canonicalPath(lookup.root, path),
    mention,
  });
  if (isPattern(lookup, mention)) {
    const matches = findMatches(lookup, mention);
    return matches.ok ? ok(matches.value.map(member)) : matches;
  }
  const file = await findFile(lookup, mention);
  return file === undefined ? missingMember(lookup, mention) : ok([member(file)]);
}

export async function findAllMembers(lookup: Lookup, mentions: Mention[]): Promise<Result<Member[]>> {
  const found = all(await Promise.all(mentions.map((mention) => findMembers(lookup, mention))));
  return found.ok ? ok(found.value.flat()) : found;
}
