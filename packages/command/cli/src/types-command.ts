import {
  findTypedModules,
  ok,
  writeGenerated,
  type GeneratedFile,
  type Problem,
  type Result,
  type Selection,
} from '@elm-parcel/core';
import { checkFiles } from './check';
import { announce } from './terminal';
import type { Workspace } from './workspace';

const NO_MAIN: Problem = {
  tag: 'types',
  message: 'No module of the project has a main.',
  hints: ['To type a module without a main, name it: parcel-elm types src/Library.elm'],
};

async function declarationsOf(workspace: Workspace, selection: Selection): Promise<Result<GeneratedFile[]>> {
  const printer = await workspace.build({
    selection,
    mode: 'development',
    makeMode: 'plain',
    references: { kind: 'leave' },
    // The build itself would write them, also under --check.
    followsTypesOption: false,
  });
  return printer.ok ? printer.value.declarationFiles() : printer;
}

/** A module that does not compile does not keep the others from getting their declarations. */
async function gatherDeclarations(
  workspace: Workspace,
  paths: string[],
): Promise<{ files: GeneratedFile[]; problems: Problem[] }> {
  const files: GeneratedFile[] = [];
  const problems: Problem[] = [];
  const doneGroups = new Set<string>();
  for (const path of paths) {
    const selection = await workspace.select([path]);
    const group = selection.ok ? selection.value.group.join() : path;
    if (doneGroups.has(group)) continue;
    doneGroups.add(group);
    const declarations = selection.ok ? await declarationsOf(workspace, selection.value) : selection;
    if (declarations.ok) files.push(...declarations.value);
    else problems.push(...declarations.problems);
  }
  return { files, problems };
}

export async function typesCommand(
  workspace: Workspace,
  named: string[],
  check: boolean,
): Promise<Problem[]> {
  const { inputs } = workspace;
  const paths = named.length > 0 ? ok(named) : findTypedModules(workspace);
  if (!paths.ok) return paths.problems;
  if (paths.value.length === 0) return [NO_MAIN];
  const { files, problems } = await gatherDeclarations(workspace, paths.value);
  if (check) return [...problems, ...checkFiles(inputs, files, [], 'types')];
  const written = writeGenerated(inputs, files, 'types');
  announce('Wrote', written.paths);
  return [...problems, ...written.problems];
}
