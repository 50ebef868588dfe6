import { dirname, resolve } from 'node:path';
import {
  encodingProblem,
  warnOfCase,
  type FilePath,
  type Lookup,
  type Problem,
  type Result,
} from '../../base';
import { explainMovedMain } from '../frameworks/moved-main';
import type { Mention } from '../mentions';
import { findOptions, findOptionsFor } from '../options';
import { findAllMembers, missingMember, type Member } from './members';
import { selectBundle, selectMains, type Selection } from './selection';

/** The ways to ask for Elm code. */
export type SelectionRequest =
  /** `elm-bundle:name` */
  | { kind: 'bundle'; name: Mention }
  /** `./Main.elm?with=...`, after a resolver has found Main.elm. `resolved` is its path as the resolver gave it. */
  | { kind: 'import'; imported: Member; resolved?: FilePath; others: Mention[] }
  /** Paths and globs, as on a command line. */
  | { kind: 'paths'; mentions: Mention[]; from: FilePath };

function warnOfImportsCase(lookup: Lookup, { text, from, place }: Mention, resolved: FilePath): void {
  const directory = dirname(from[0]);
  // A resolver may correct the case, so the text itself is checked if it leads to a file.
  const written = resolve(directory, text);
  const path = lookup.inputs.peek(written) ? written : resolved;
  warnOfCase(lookup, { tag: 'member', directory, path, place });
}

async function selectImport(lookup: Lookup, imported: Member, others: Mention[]): Promise<Result<Selection>> {
  const [importer] = imported.mention.from;
  const options = findOptionsFor(lookup, imported.file, importer);
  if (!options.ok) return options;
  const members = await findAllMembers(lookup, others);
  return members.ok ? selectMains(lookup, options.value, [imported, ...members.value]) : members;
}

async function selectPaths(lookup: Lookup, mentions: Mention[], from: FilePath): Promise<Result<Selection>> {
  const members = await findAllMembers(lookup, mentions);
  if (!members.ok) return members;
  const options = findOptionsFor(lookup, members.value[0]?.file ?? from, from);
  return options.ok ? selectMains(lookup, options.value, members.value) : options;
}

/** Works out which files a request gives, and which are compiled together with them. */
export async function select(lookup: Lookup, request: SelectionRequest): Promise<Result<Selection>> {
  switch (request.kind) {
    case 'import':
      warnOfImportsCase(lookup, request.imported.mention, request.resolved ?? request.imported.file);
      return selectImport(lookup, request.imported, request.others);
    case 'paths':
      return selectPaths(lookup, request.mentions, request.from);
    case 'bundle': {
      const options = findOptions(lookup, dirname(request.name.from[0]));
      return options.ok ? selectBundle(lookup, options.value, request.name) : options;
    }
  }
}

/** Why a resolver did not find the Elm file at a relative path. Nothing if the resolver can say it better. */
export function explainUnresolved(lookup: Lookup, imported: Mention, bundlerName: string): Problem[] {
  const { inputs } = lookup;
  const path = resolve(dirname(imported.from[0]), imported.text);
  if (!inputs.isFile(path)) {
    const moved = explainMovedMain(inputs, imported, path);
    return moved ? [moved] : missingMember(lookup, imported).problems;
  }
  const nearest = inputs.findUp('package.json', dirname(path));
  const manifest = nearest === undefined ? undefined : inputs.read(nearest);
  return manifest && manifest.encoding !== 'UTF-8' ? [encodingProblem(manifest, bundlerName)] : [];
}
