import { dirname } from 'node:path';
import {
  all,
  didYouMean,
  ok,
  relativePath,
  sortedUnique,
  type FilePath,
  type Lookup,
  type Result,
} from '../../base';
import type { Mention } from '../mentions';
import type { Options } from '../options';
import { findProject } from '../project';
import { findDeclaredGroups } from './declared-groups';
import { checkIsMain, memberProblem, type Member } from './members';

/** What an import gives. Both lists hold sorted real paths. */
export interface Selection {
  /** The mains that `Elm` holds. */
  exposed: FilePath[];
  /** The mains that are compiled together. */
  group: FilePath[];
  /** Whether package.json declares the group, so that other imports may ask for other members. */
  declared: boolean;
  /** The folder whose package.json has the options. */
  optionsDirectory: FilePath;
}

function filesOf(members: Member[]): FilePath[] {
  return sortedUnique(members.map((member) => member.file));
}

function checkGroup({ inputs }: Lookup, options: Options, members: Member[]): Result<unknown> {
  const mains = all(members.map((member) => checkIsMain(inputs, member)));
  if (!mains.ok) return mains;
  const projects = all(members.map(({ file }) => findProject(inputs, dirname(file), options)));
  if (!projects.ok) return projects;
  const outlines = projects.value.map(({ elmJson }) => relativePath(options.directory, elmJson.realPath));
  const strangerAt = outlines.findIndex((outline) => outline !== outlines[0]);
  const first = members[0];
  const stranger = members[strangerAt];
  if (!first || !stranger) return ok(null);
  const name = (member: Member): string => relativePath(options.directory, member.file);
  return memberProblem(
    stranger.mention,
    `${name(stranger)} belongs to ${outlines[strangerAt]}, but ${name(first)} belongs to ${outlines[0]}.`,
    ['The mains of a group share one elm.json. Import these two separately.'],
  );
}

function selectionOf(
  lookup: Lookup,
  options: Options,
  exposed: Member[],
  declared?: Member[],
): Result<Selection> {
  const group = filesOf(declared ?? exposed);
  const checked = group.length > 1 ? checkGroup(lookup, options, declared ?? exposed) : ok(null);
  if (!checked.ok) return checked;
  return ok({
    exposed: filesOf(exposed),
    group,
    declared: declared !== undefined && group.length > 1,
    optionsDirectory: options.directory,
  });
}

/** For `./Main.elm?with=...`: the imported file, and those that the query names. */
export async function selectMains(
  lookup: Lookup,
  options: Options,
  asked: Member[],
): Promise<Result<Selection>> {
  const groups = await findDeclaredGroups(lookup, options);
  if (!groups.ok) return groups;
  const files = filesOf(asked);
  const led = groups.value.find(
    ({ kind, members }) => kind === 'extraSources' && files.length === 1 && members[0]?.file === files[0],
  );
  if (led) return selectionOf(lookup, options, led.members, led.members);
  const holder = groups.value.find(({ members }) =>
    files.every((file) => members.some((each) => each.file === file)),
  );
  return selectionOf(lookup, options, asked, holder?.members);
}

/** For `elm-bundle:name`. */
export async function selectBundle(
  lookup: Lookup,
  options: Options,
  name: Mention,
): Promise<Result<Selection>> {
  const groups = await findDeclaredGroups(lookup, options);
  if (!groups.ok) return groups;
  const bundles = groups.value.filter((group) => group.kind === 'bundles');
  const members = bundles.find((group) => group.key === name.text)?.members;
  if (members?.length) {
    const mains = all(members.map((member) => checkIsMain(lookup.inputs, member)));
    return mains.ok ? selectionOf(lookup, options, members, members) : mains;
  }
  if (members) return memberProblem(name, `The bundle "${name.text}" in package.json lists no mains.`);
  const example = `"parcel-elm": { "bundles": { ${JSON.stringify(name.text)}: ["./src/Main.elm"] } }`;
  const hints = didYouMean(
    name.text,
    bundles.map(({ key }) => key),
    [`Declare it: ${example}`],
  );
  return memberProblem(name, `package.json declares no bundle "${name.text}".`, hints);
}
