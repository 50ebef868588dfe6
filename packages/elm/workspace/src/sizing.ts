// Chooses what to measure: the files that are named, or else each main and group of the project.
import { fail, ok, type Host, type Problem, type Result } from '@elm-parcel/core/base';
import { measure, type SizeReport, type SizeSettings } from '@elm-parcel/core/size';
import {
  findOptions,
  findProject,
  findTypedModules,
  isLibrary,
  type Selection,
} from '@elm-parcel/core/source';
import { generateModules } from '@elm-parcel/generators';
import { selectPaths } from './select-paths';

/** A main that does not compile does not keep the others from being measured. */
export interface Sizes {
  reports: SizeReport[];
  problems: Problem[];
}

const NO_MAIN: Problem = {
  tag: 'member',
  message: 'No module of the project has a main.',
  hints: ['To measure a module without a main, name it: parcel-elm size src/Library.elm'],
};

/** Of a declared group, an import ships only what its own members need. */
async function selectNamed(host: Host, paths: string[]): Promise<Result<Selection>> {
  const selection = await selectPaths(host, paths);
  return selection.ok ? ok({ ...selection.value, group: selection.value.exposed }) : selection;
}

/** A main may itself be generated, so this comes before the search. */
async function generateInRoot(host: Host): Promise<Result<unknown>> {
  const options = findOptions(host, host.root);
  if (!options.ok) return options;
  const project = findProject(host.inputs, host.root, options.value);
  return project.ok ? generateModules(host, options.value, project.value) : project;
}

async function selectEveryMain(host: Host): Promise<Result<Selection>[]> {
  const generated = await generateInRoot(host);
  if (!generated.ok) return [generated];
  const modules = findTypedModules(host);
  if (!modules.ok) return [modules];
  const selections = new Map<string, Result<Selection>>();
  for (const path of modules.value.filter((each) => !isLibrary(host.inputs, each))) {
    const selection = await selectPaths(host, [path]);
    if (!selection.ok) selections.set(JSON.stringify(selection.problems), selection);
    else
      selections.set(
        selection.value.group.join(),
        ok({ ...selection.value, exposed: selection.value.group }),
      );
  }
  return selections.size > 0 ? [...selections.values()] : [fail(NO_MAIN)];
}

export async function measureAll(host: Host, paths: string[], settings: SizeSettings): Promise<Sizes> {
  const selections = paths.length > 0 ? [await selectNamed(host, paths)] : await selectEveryMain(host);
  const sizes: Sizes = { reports: [], problems: [] };
  for (const selection of selections) {
    const report = selection.ok
      ? await measure(host, { ...settings, selection: selection.value, generateModules })
      : selection;
    if (report.ok) sizes.reports.push(report.value);
    else sizes.problems.push(...report.problems);
  }
  return sizes;
}
