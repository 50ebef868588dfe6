import {
  all,
  fail,
  findFiles,
  findOptions,
  findProject,
  hasMain,
  headerOf,
  isGenerated,
  ok,
  writeGenerated,
  type FilePath,
  type GeneratedFile,
  type Result,
} from '@elm-parcel/core';
import { checkFiles } from './check';
import { announce } from './terminal';
import type { Workspace } from './workspace';

/** Every main, a package's exposed modules, and any library that has declarations already. */
function defaultFiles({ inputs, root }: Workspace): Result<FilePath[]> {
  const options = findOptions(inputs, root);
  const project = options.ok ? findProject(inputs, root, options.value) : options;
  if (!project.ok) return project;
  const exposed = Object.values(project.value.outline['exposed-modules'] ?? {}).flat();
  const files = project.value.sourceDirectories
    .filter((directory) => !/[\\/]node_modules[\\/]/.test(directory.slice(project.value.directory.length)))
    .flatMap((base) => findFiles(inputs, { base, pattern: '**/*.elm' }))
    .filter((path) => {
      const file = inputs.read(path);
      return (
        file &&
        (hasMain(file) ||
          exposed.includes(headerOf(file).name) ||
          isGenerated(inputs.read(`${path}.d.ts`)?.text ?? ''))
      );
    });
  const hints = ['To type a module without a main, name it: parcel-elm types src/Library.elm'];
  return files.length > 0
    ? ok(files)
    : fail({ tag: 'types', message: 'No module of the project has a main.', hints });
}

async function declarationsFor(workspace: Workspace, paths: string[]): Promise<Result<GeneratedFile[]>[]> {
  const results: Result<GeneratedFile[]>[] = [];
  const built = new Set<string>();
  for (const path of paths) {
    const target = await workspace.select([path]);
    const group = target.ok ? target.value.selection.group.join() : path;
    if (built.has(group)) continue;
    built.add(group);
    // With "types" on, the build itself would write, also under --check.
    const result = target.ok
      ? await workspace.build(
          { ...target.value, options: { ...target.value.options, types: false } },
          { mode: 'development', makeMode: 'plain', resolveReference: async () => ok(undefined) },
        )
      : target;
    results.push(result.ok ? await result.value.declarationFiles() : result);
  }
  return results;
}

export async function typesCommand(
  workspace: Workspace,
  named: string[],
  check: boolean,
): Promise<Result<unknown>> {
  const { inputs } = workspace;
  const paths = named.length > 0 ? ok(named) : defaultFiles(workspace);
  if (!paths.ok) return paths;
  const results = await declarationsFor(workspace, paths.value);
  const files = results.flatMap((result) => (result.ok ? result.value : []));
  if (check) return all<unknown>([...results, checkFiles(inputs, files, [], 'types')]);
  // One module that does not compile leaves the others' declarations fresh.
  const written = files.map((file) => writeGenerated(inputs, file, 'types'));
  announce(
    'Wrote',
    files.filter((_, index) => written[index]?.ok && written[index].value).map(({ path }) => path),
  );
  return all<unknown>([...results, ...written]);
}
