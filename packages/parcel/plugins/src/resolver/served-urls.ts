import type { ResolveResult } from '@parcel/types';
import { workspaceOf } from '../bundler/workspaces';
import type { Resolution } from './resolution';

/** Leaves a URL as it is written if it leads to a framework's static folder, which the reporter copies. */
export async function resolveServedUrl(resolution: Resolution, url: string): Promise<ResolveResult | null> {
  const { dependency, importer, options } = resolution;
  const place = resolution.placeOf(dependency.loc);
  const { isServed, ...findings } = await workspaceOf(options).isServedUrl(url, importer, place);
  // Other projects are not to pay for watching.
  if (isServed === undefined) return null;
  resolution.take(findings);
  // A result without a path has Parcel ask the next resolver.
  return resolution.succeed(isServed ? { isExcluded: true } : {});
}
