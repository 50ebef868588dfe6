import { dirname, join } from 'node:path';
import { moduleNamesOf } from '../../compile/compile';
import { MARK, type GeneratedFile } from '../../base/generated-file';
import { isInside } from '../../base/paths';
import { findDeclaredGroups } from '../../source/groups/declared-groups';
import type { Lookup } from '../../source/groups/members';
import { entryFileOf, type LibraryApi } from '../../compile/library/api';
import type { Job } from '../../compile/job';
import type { FilePath } from '../../base/names';
import type { Options } from '../../source/options';
import type { Program } from '../../program/program';
import { literal } from '../../program/syntax';
import { ok, type Result } from '../../base/problem';
import { libraryDeclarations } from './library-declarations';
import { block, mainDeclarations } from './main-declarations';

function declarationFile(path: FilePath, statements: string[]): GeneratedFile {
  return {
    path,
    text: `// ${MARK} "parcel-elm types" writes it again.\n/* eslint-disable */\n\n${statements.join('\n\n')}\n`,
  };
}

export function libraryDeclarationFiles(job: Job, api: LibraryApi): GeneratedFile[] {
  const file = entryFileOf(job);
  return file ? [declarationFile(`${file.path}.d.ts`, libraryDeclarations(api, file, job.graph))] : [];
}

/** The declarations of every import that this one compile can serve: its mains, and its bundles. */
export async function mainDeclarationFiles(
  lookup: Lookup,
  options: Options,
  job: Job,
  program: Program,
): Promise<Result<GeneratedFile[]>> {
  const declared = await findDeclaredGroups(lookup, options);
  if (!declared.ok) return declared;
  const groups = declared.value.map(({ members, ...group }) => ({
    ...group,
    files: members.map(({ file }) => file),
  }));
  const isCompiled = (files: FilePath[]): boolean =>
    files.length > 0 && files.every((file) => job.entries.includes(file));
  const statements = (files: FilePath[], declare: 'declare ' | ''): string[] => {
    const modules = moduleNamesOf(job, files);
    return mainDeclarations(
      program,
      program.mains.filter(({ module }) => modules.includes(module)),
      declare,
    );
  };

  const forMains = job.entries.flatMap((entry) => {
    const files = groups.find((group) => group.kind === 'extraSources' && group.files[0] === entry)
      ?.files ?? [entry];
    return isCompiled(files) ? [declarationFile(`${entry}.d.ts`, statements(files, 'declare '))] : [];
  });
  const forBundles = groups
    .filter(({ kind, files }) => kind === 'bundles' && isCompiled(files))
    .map(({ key, files }) => {
      // Among the sources, where a tsconfig.json is most likely to include it.
      const [first = ''] = files;
      const directory = job.project.sourceDirectories.find((each) => isInside(each, first)) ?? dirname(first);
      const module = `declare module ${literal(`elm-bundle:${key}`)} ${block(statements(files, ''))}`;
      return declarationFile(join(directory, `elm-bundle.${encodeURIComponent(key)}.d.ts`), [module]);
    });
  return ok([...forMains, ...forBundles]);
}
