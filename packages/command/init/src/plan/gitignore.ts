import { dirname, join } from 'node:path';
import { appendLines } from '../files/layout';
import type { Survey } from '../survey/survey';

/** One that is there and not ignored is under version control on purpose. So may be elm-spa's templates beside it. */
function findFoldersToIgnore({ draft, isIgnored, framework }: Survey): string[] {
  return (framework?.generatedFolders ?? [])
    .filter((folder) => !draft.inputs.peek(folder) && isIgnored(dirname(folder)) === undefined)
    .map((folder) => `${draft.show(folder)}/`);
}

export function planGitignore(survey: Survey, outputFolder: string): void {
  const { draft, manager, isIgnored, projects } = survey;
  const path = join(draft.root, '.gitignore');
  const wanted = [
    { line: 'node_modules/', folders: [draft.root] },
    {
      line: 'elm-stuff/',
      folders: projects.length > 0 ? projects.map(({ directory }) => directory) : [draft.root],
    },
    { line: '.parcel-cache/', folders: [draft.root] },
    { line: `${outputFolder}/`, folders: [draft.root] },
    ...findFoldersToIgnore(survey).map((line) => ({ line, folders: [draft.root] })),
  ];
  const hasYarnState = manager.isModernYarn && isIgnored(join(draft.root, '.yarn')) === undefined;
  if (hasYarnState) wanted.push({ line: '.yarn/install-state.gz', folders: [draft.root] });

  // A line that asks to keep one of these is the user's choice.
  const lines = wanted
    .filter(({ line, folders }) => folders.some((folder) => isIgnored(join(folder, line)) === undefined))
    .map(({ line }) => line);
  if (draft.inputs.read(path)?.encoding === 'UTF-16') draft.saveAsUtf8(path, 'git');
  if (lines.length > 0)
    draft.write(path, appendLines(draft.read(path) ?? '', lines), `ignore ${lines.join(', ')}`);
}
