import { findFiles, isGenerated, isInstalled, ok, type FilePath, type Lookup, type Result } from '../base';
import { hasMain } from './elm-syntax/declarations';
import { headerOf } from './elm-syntax/header';
import { findSetup } from './sources';

/** The modules that get declarations by default: mains, a package's exposed modules, and those that have some. */
export function findTypedModules(lookup: Lookup): Result<FilePath[]> {
  const { inputs, root } = lookup;
  const found = findSetup(lookup, root, root);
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
      .filter((base) => !isInstalled(base.slice(project.directory.length)))
      .flatMap((base) => findFiles(inputs, { base, pattern: '**/*.elm' }))
      .filter(isTyped),
  );
}
