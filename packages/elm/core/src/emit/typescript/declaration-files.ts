import { dirname, join } from 'node:path';
import { isInside, MARK, ok, type FilePath, type GeneratedFile, type Lookup, type Result } from '../../base';
import { findDeclaredGroups, type Options } from '../../source';
import { moduleNamesOf, type Job } from '../../compile';
import { literal } from '../../program';
import type { Built } from '../built';
import { libraryDeclarations } from './library-declarations';
import { block, mainDeclarations, type Typed } from './main-declarations';

function declarationFile(path: FilePath, statements: string[]): GeneratedFile {
  return {
    path,
    text: `// ${MARK} "parcel-elm types" writes it again.\n/* eslint-disable */\n\n${statements.join('\n\n')}\n`,
  };
}

/** The declarations of every import that this one compile can serve: its mains, and its bundles. */
async function mainDeclarationFiles(
  lookup: Lookup,
  options: Options,
  job: Job,
  typed: Typed,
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
      typed,
      typed.program.mains.filter(({ module }) => modules.includes(module)),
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

export async function declarationFiles(
  lookup: Lookup,
  { compiled, original, canStop }: Built,
): Promise<Result<GeneratedFile[]>> {
  const { options, job, library } = compiled;
  if (!library) return mainDeclarationFiles(lookup, options, job, { program: original, canStop });
  const { api, file } = library;
  return ok([declarationFile(`${file.path}.d.ts`, libraryDeclarations(api, file, job.graph))]);
}
