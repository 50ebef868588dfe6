// Which of the option's packages count in one project. A package.json can serve several.
import {
  all,
  didYouMean,
  fail,
  findFiles,
  isInside,
  placeInJson,
  placeOf,
  type FilePath,
  type Inputs,
  type Lookup,
  type Problem,
  type Result,
} from '../../../base';
import { elmHomeOf, readProject, type Options, type Project } from '../../../source';
import { findMisfits } from './fit';
import { listedPackages } from './listed-packages';
import { readNamedFolder, withFiles, type LocalPackage, type NamedFolder } from './local-package';

function lists(inputs: Inputs, elmJson: FilePath, name: string): boolean {
  const file = inputs.read(elmJson);
  const project = file && readProject(inputs, file);
  return !!project?.ok && listedPackages(project.value).has(name);
}

/** Searches below `bases`, but not in the folders of packages. */
function hasOtherUser(inputs: Inputs, name: string, bases: FilePath[], skipped: FilePath[]): boolean {
  const search = inputs.fresh();
  const user = bases
    .flatMap((base) => findFiles(search, { base, pattern: '**/elm.json' }))
    .filter((path) => !skipped.some((folder) => isInside(folder, path)))
    .find((path) => lists(search, path, name));
  // A watcher need not search the whole repository again and again while one file settles it.
  if (user) inputs.statFile(user);
  else inputs.absorb(search);
  return user !== undefined;
}

function unusedProblem(project: Project, { name, version, written }: NamedFolder): Problem {
  return {
    tag: 'options',
    message: `No elm.json lists ${name}, so nothing would use ${written.value}.`,
    places: [placeOf(written.at, 'key'), placeInJson(project.elmJson, ['dependencies'], 'key')],
    hints: [
      ...didYouMean(name, listedPackages(project).keys()),
      `To use it, add "${name}": "${version}" to the direct dependencies.`,
    ],
  };
}

export function chooseLocalPackages(
  { inputs, root }: Lookup,
  { packages = new Map(), directory }: Options,
  project: Project,
): Result<LocalPackage[]> {
  const named = all(
    [...packages].map(([name, written]) => readNamedFolder(inputs, directory, name, written)),
  );
  if (!named.ok) return named;
  const listed = listedPackages(project);
  const own = named.value.find((each) => each.project.directory === project.directory);
  // A package's elm.json does not tell what it needs indirectly, so it gets all but those that need it.
  const mayNeed = (each: NamedFolder): boolean =>
    project.kind === 'package' && each !== own && !each.project.dependencies.has(project.packageName);
  const used = named.value.filter((each) => listed.has(each.name) || mayNeed(each));

  const bases = isInside(root, directory) ? [root] : [root, directory];
  const folders = named.value
    .map((each) => each.project.directory)
    .filter((each) => !isInside(each, directory));
  const skipped = [elmHomeOf(inputs, project), ...folders];
  const unused = named.value.filter(
    (each) => !own && !used.includes(each) && !hasOtherUser(inputs, each.name, bases, skipped),
  );
  const problems = [
    ...unused.map((each) => unusedProblem(project, each)),
    ...used.flatMap((each) => findMisfits(project, each)),
  ];
  return problems.length > 0 ? fail(...problems) : all(used.map((each) => withFiles(inputs, each)));
}
