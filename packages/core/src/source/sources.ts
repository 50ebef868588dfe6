import { dirname } from 'node:path';
import {
  findProject,
  scanImports,
  type Inputs,
  type Options,
  type Selection,
} from '@elm-parcel/core/resolving';

/**
 * Parcel stops watching an asset's files while it transforms the asset, so it would miss a save during
 * `elm make`. It does go on watching for the import's resolution, and starts over when that is outdated.
 */
export function watchSources(inputs: Inputs, options: Options, { group }: Selection): void {
  const project = findProject(inputs, dirname(group[0] ?? options.directory), options);
  if (project.ok)
    scanImports(
      inputs,
      project.value,
      group.flatMap((path) => inputs.read(path) ?? []),
    );
}
