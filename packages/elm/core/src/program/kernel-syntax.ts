// Elm copies a kernel's JavaScript into its output unchecked.
import { bareRelativePath, messageOf, placeAt, type Problem, type TextFile } from '../base';
import { isKernelFile, localFilesOf, type Job } from '../compile';
import { Acorn } from './acorn';

function syntaxErrorIn({ project }: Job, { path, text }: TextFile): Problem[] {
  try {
    Acorn.parse(text, { ecmaVersion: 'latest' });
    return [];
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) return [];
    const reason = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    const message = `${bareRelativePath(project.directory, path)} is not valid JavaScript: ${reason}.`;
    return [{ tag: 'output', message, places: [placeAt(path, text, Number(error.pos), 1)] }];
  }
}

/** For output that does not parse: the causes in the folders of the "packages" option. */
export function findKernelSyntaxErrors(job: Job): Problem[] {
  return localFilesOf(job)
    .filter(isKernelFile)
    .flatMap((file) => syntaxErrorIn(job, file));
}
