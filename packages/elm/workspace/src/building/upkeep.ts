// Keeps the files that we write among the user's own up to date.
import { build } from '@elm-parcel/core';
import {
  findOutdated,
  ok,
  writeGenerated,
  type FilePath,
  type GeneratedFile,
  type Host,
  type Problem,
  type Result,
} from '@elm-parcel/core/base';
import { findTypedModules, type Selection } from '@elm-parcel/core/source';
import { applyPlan, checkPlan, generateModules, planForRoot } from '@elm-parcel/generators';
import { nameOf } from '../bundler';
import { selectPaths } from '../select-paths';

/** What was done, or in a dry run what would be. Some files can be done although others have problems. */
export interface Upkeep {
  written: FilePath[];
  removed: FilePath[];
  problems: Problem[];
}

const NO_MAIN: Problem = {
  tag: 'types',
  message: 'No module of the project has a main.',
  hints: ['To type a module without a main, name it: parcel-elm types src/Library.elm'],
};

function nothingDone(problems: Problem[]): Upkeep {
  return { written: [], removed: [], problems };
}

async function declarationsOf(host: Host, selection: Selection): Promise<Result<GeneratedFile[]>> {
  const printer = await build(host, {
    selection,
    generateModules,
    bundlerName: nameOf(undefined),
    mode: 'development',
    makeMode: 'plain',
    minifies: false,
    hotReloads: false,
    engines: { arrowFunctions: true },
    references: { kind: 'leave' },
    // The build itself would write them, also in a dry run.
    followsTypesOption: false,
  });
  return printer.ok ? printer.value.declarationFiles() : printer;
}

/** A module that does not compile does not keep the others from getting their declarations. */
async function gatherDeclarations(
  host: Host,
  paths: string[],
): Promise<{ files: GeneratedFile[]; problems: Problem[] }> {
  const files: GeneratedFile[] = [];
  const problems: Problem[] = [];
  const doneGroups = new Set<string>();
  for (const path of paths) {
    const selection = await selectPaths(host, [path]);
    const group = selection.ok ? selection.value.group.join() : path;
    if (doneGroups.has(group)) continue;
    doneGroups.add(group);
    const declarations = selection.ok ? await declarationsOf(host, selection.value) : selection;
    if (declarations.ok) files.push(...declarations.value);
    else problems.push(...declarations.problems);
  }
  return { files, problems };
}

export async function updateDeclarations(host: Host, named: string[], isDryRun: boolean): Promise<Upkeep> {
  const paths = named.length > 0 ? ok(named) : findTypedModules(host);
  if (!paths.ok) return nothingDone(paths.problems);
  if (paths.value.length === 0) return nothingDone([NO_MAIN]);
  const { files, problems } = await gatherDeclarations(host, paths.value);
  if (isDryRun) {
    const outdated = findOutdated(host.inputs, files, 'types');
    return outdated.ok
      ? { written: outdated.value, removed: [], problems }
      : nothingDone([...problems, ...outdated.problems]);
  }
  const written = writeGenerated(host.inputs, files, 'types');
  return { written: written.paths, removed: [], problems: [...problems, ...written.problems] };
}

export async function updateGeneratedModules(host: Host, isDryRun: boolean): Promise<Upkeep> {
  const plan = await planForRoot(host);
  if (!plan.ok) return nothingDone(plan.problems);
  const { leftovers } = plan.value;
  const written = isDryRun ? checkPlan(host.inputs, plan.value) : applyPlan(host.inputs, plan.value);
  return written.ok
    ? { written: written.value, removed: leftovers, problems: [] }
    : nothingDone(written.problems);
}
