import { isRecord } from '../../base';
import type { Project } from '../../source';

function rangesOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? { ...value } : {};
}

/** Elm refuses a range whose ends are the same. */
function onlyVersion(version: string): string {
  return `${version} <= v < ${version.replace(/\d+$/, (patch) => String(Number(patch) + 1))}`;
}

/**
 * Elm gives a package the newest versions that its ranges allow. This one's outline allows only these, by name.
 * Those that it does not import go among the dependencies of its tests, which Elm solves together with the others.
 */
export function withPins(project: Project, versions: Map<string, string>): Project {
  if (project.kind !== 'package') return project;
  const dependencies = rangesOf(project.outline.dependencies);
  const forTests = rangesOf(project.outline['test-dependencies']);
  for (const [name, version] of versions)
    (name in dependencies ? dependencies : forTests)[name] = onlyVersion(version);
  return { ...project, outline: { ...project.outline, dependencies, 'test-dependencies': forTests } };
}
