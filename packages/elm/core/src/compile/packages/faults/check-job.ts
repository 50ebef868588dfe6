// Elm reports the errors of a package only if that is the project. So a copy of it is made one.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { remove, writeAtomically, type FilePath } from '../../../base';
import { headerOf } from '../../../source';
import type { Job, Patch } from '../../job';
import { listedPackages } from '../option/listed-packages';
import { withPins } from '../pins';
import type { Culprit } from './culprit';

/** It gets the versions that the app has, and nothing for its own tests. */
function outlineOf(patch: Patch, { project, needs, hasBadOutline }: Culprit): string {
  if (hasBadOutline) return project.elmJson.text;
  const listed = patch.project.kind === 'application' ? [...listedPackages(patch.project)] : [];
  const versions = [...listed.map(([name, { version }]) => ({ name, version })), ...patch.packages].flatMap(
    ({ name, version }): [string, string][] => (needs.includes(name) ? [[name, version]] : []),
  );
  const withoutTests = { ...project, outline: { ...project.outline, 'test-dependencies': {} } };
  return JSON.stringify(withPins(withoutTests, new Map(versions)).outline, null, 4);
}

/** A dependency may import another package's kernel, but a project only its own. */
function addForeignKernels(directory: FilePath, { files }: Culprit): void {
  const imports = files.filter(({ path }) => path.endsWith('.elm')).flatMap((file) => headerOf(file).imports);
  for (const module of imports.filter((name) => name.startsWith('Elm.Kernel.'))) {
    const path = `${join(directory, 'src', ...module.split('.'))}.js`;
    if (!existsSync(path)) writeAtomically(path, '');
  }
}

/** Writes the copy. The job checks the exposed modules, and all that they import. */
export function writeCheckJob(job: Job, patch: Patch, culprit: Culprit): Job {
  const { project, files } = culprit;
  const directory = join(patch.directory, 'check');
  remove(directory);
  writeAtomically(join(directory, 'elm.json'), outlineOf(patch, culprit));
  for (const { path, text } of files.filter((file) => file !== project.elmJson))
    writeAtomically(join(directory, relative(project.directory, path)), text);
  addForeignKernels(directory, culprit);
  return {
    ...job,
    project: { ...project, directory },
    mode: 'check',
    entries: [],
    ownFile: undefined,
    graph: { modules: new Map(), files: [] },
  };
}
