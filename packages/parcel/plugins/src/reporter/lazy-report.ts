import { relative } from 'node:path';
import type { BundleGraph, PackagedBundle, PluginLogger, PluginOptions } from '@parcel/types';

interface Moved {
  own: number;
  shared: number;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

function describe(file: string, modules: Map<string, Moved>): string {
  const width = Math.max(...[...modules.keys()].map((name) => name.length));
  const lines = [...modules].map(([name, { own, shared }]) => {
    const besides = shared > 0 ? `, and ${kilobytes(shared)} that it shares` : '';
    return `  ${name.padEnd(width)}  ${kilobytes(own).padStart(9)}${besides}`;
  });
  return [`Moved out of the first load of ${file}, before compression:`, ...lines.sort()].join('\n');
}

/** Says what each lazy module moved out of the first load, from the notes that the transformer left on its chunks. */
export function reportLazyModules(
  bundleGraph: BundleGraph<PackagedBundle>,
  { projectRoot }: PluginOptions,
  logger: PluginLogger,
): void {
  const byFile = new Map<string, { list: string; modules: Map<string, Moved> }>();
  for (const bundle of bundleGraph.getBundles()) {
    const asset = bundle.getMainEntry();
    const note = asset?.meta.elmLazyChunk as { list: string; modules: string[] } | undefined;
    if (!asset || !note) continue;
    const { list, modules: names } = note;
    const report = byFile.get(asset.filePath) ?? { list, modules: new Map<string, Moved>() };
    byFile.set(asset.filePath, report);
    // A page with a `nomodule` script has every chunk twice.
    if (report.list !== list) continue;
    for (const name of names) {
      const moved = report.modules.get(name) ?? { own: 0, shared: 0 };
      moved[names.length === 1 ? 'own' : 'shared'] += bundle.stats.size;
      report.modules.set(name, moved);
    }
  }
  for (const [file, { modules }] of byFile)
    logger.info({ message: describe(relative(projectRoot, file), modules), skipFormatting: true });
}
