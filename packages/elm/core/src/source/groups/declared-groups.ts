import { all, ok, placeOf, type Located, type Lookup, type Result } from '../../base';
import type { Mention } from '../mentions';
import type { Options } from '../options';
import { findAllMembers, type Member } from './members';

export interface DeclaredGroup {
  kind: 'extraSources' | 'bundles';
  /** The key in package.json. */
  key: string;
  /** An `extraSources` group starts with its lead. */
  members: Member[];
}

export function mentionOf({ value, at }: Located<string>, part: 'key' | 'value' = 'value'): Mention {
  return { text: value, from: [at.file.path], place: () => placeOf(at, part) };
}

/** The groups in package.json: those of `extraSources`, then those of `bundles`, each in the order written. */
export async function findDeclaredGroups(lookup: Lookup, options: Options): Promise<Result<DeclaredGroup[]>> {
  const groups = (['extraSources', 'bundles'] as const).flatMap((kind) =>
    [...(options[kind] ?? [])].map(async ([key, { value: paths, at }]): Promise<Result<DeclaredGroup>> => {
      const lead = kind === 'extraSources' ? [mentionOf({ value: key, at }, 'key')] : [];
      const members = await findAllMembers(lookup, [...lead, ...paths.map((path) => mentionOf(path))]);
      return members.ok ? ok({ kind, key, members: members.value }) : members;
    }),
  );
  return all(await Promise.all(groups));
}
