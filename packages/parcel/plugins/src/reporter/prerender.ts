import { dirname } from 'node:path';
import type { BundleGraph, PackagedBundle, PluginLogger, PluginOptions } from '@parcel/types';
import { bareRelativePath, Disk, getOrAdd, type FilePath, type Site } from '@elm-parcel/workspace';
import { workspaceOf } from '../bundler/workspaces';
import { toDiagnostics } from '../transformer/diagnostics';
import { throwable } from '../workarounds/throwable';

const ORIGIN = '@elm-parcel/parcel-reporter';

/** One for each output folder that has pages, with the folder of its first page's source. */
function findSites(graph: BundleGraph<PackagedBundle>): { site: Site; source: FilePath }[] {
  const sites = new Map<FilePath, { site: Site; source: FilePath }>();
  for (const bundle of graph.getBundles()) {
    const page = bundle.type === 'html' && bundle.needsStableName ? bundle.getMainEntry() : undefined;
    if (!page) continue;
    const { distDir: folder, publicUrl } = bundle.target;
    const first = { site: { folder, publicUrl, entries: [] }, source: dirname(page.filePath) };
    getOrAdd(sites, folder, () => first).site.entries.push(bareRelativePath(folder, bundle.filePath));
  }
  return [...sites.values()];
}

export async function prerenderPages(
  graph: BundleGraph<PackagedBundle>,
  options: PluginOptions,
  logger: PluginLogger,
): Promise<void> {
  const disk = new Disk(options.inputFS);
  const onProgress = (message: string): void => logger.info({ message, skipFormatting: true });
  for (const { site, source } of findSites(graph)) {
    const answer = await workspaceOf(options).prerender(site, source, { onProgress });
    for (const warning of toDiagnostics(disk, answer.warnings)) logger.warn(warning);
    // Parcel does not name the reporter that threw.
    if (!answer.ok)
      throw throwable(toDiagnostics(disk, answer.problems).map((each) => ({ ...each, origin: ORIGIN })));
  }
}
