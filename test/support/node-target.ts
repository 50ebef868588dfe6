import type { Folder } from './folder';
import { build, type BuildOptions } from './parcel';
import { said } from './said';

export { said };

export const FOR_NODE: BuildOptions = {
  entries: 'src/index.js',
  parcel: {
    targets: {
      node: { context: 'node', distDir: 'dist', includeNodeModules: true, engines: { node: '20' } },
    },
  },
};

export async function buildAndRun(app: Folder, options: BuildOptions = {}): Promise<string[]> {
  await build(app, { ...FOR_NODE, ...options });
  return said(app);
}
