import { findFiles, isGenerated, ok, type FilePath, type Inputs, type Result } from '../base';
import { hasMain } from './elm-syntax/declarations';
import { headerOf } from './elm-syntax/header';
import type { Project } from './project';
import { findSetup } from './sources';

function isInstalled(project: Project, directory: FilePath): boolean {
  return /[\\/]node_modules[\\/]/.test(directory.slice(project.directory.length));
}

/** The modules that get declarations by default: mains, a package's exposed modules, and those that have some. */
export function findTypedModules(inputs: Inputs, directory: FilePath): Result<FilePath[]> {
  const found = findSetup(inputs, directory, directory);
  if (!found.ok) return found;
  const { project } = found.value;
  const exposed = Object.values(project.outline['exposed-modules'] ?? {}).flat();
  const isTyped = (path: FilePath): boolean => {
    const file = inputs.read(path);
    if (!file) return false;
    if (hasMain(file) || exposed.includes(headerOf(file).name)) return true;
    return isGenerated(inputs.read(`${path}.d.ts`)?.text ?? '');
  };
  return ok(
    project.sourceDirectories
      .filter((base) => !isInstalled(project, base))
      .flatMap((base) => findFiles(inputs, { base, pattern: '**/*.elm' }))
      .filter(isTyped),
  );
}
