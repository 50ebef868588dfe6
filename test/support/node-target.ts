import type { Folder } from './folder';
import { runNode } from './node';
import { build, type BuildOptions } from './parcel';

export const FOR_NODE: BuildOptions = {
  entries: 'src/index.js',
  parcel: {
    targets: {
      node: { context: 'node', distDir: 'dist', includeNodeModules: true, engines: { node: '20' } },
    },
  },
};

/** The lines that the built entry prints, sorted. */
export function said(app: Folder): string[] {
  return runNode(app, 'dist/index.js').split('\n').sort();
}

export async function buildAndRun(app: Folder, options: BuildOptions = {}): Promise<string[]> {
  await build(app, { ...FOR_NODE, ...options });
  return said(app);
}
