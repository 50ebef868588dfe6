// A lazy app and the compiler's own output, each as a way to open it in a fresh page. Neither needs Parcel or Chromium.
import { loadPackage } from './core';
import type { Folder } from './folder';
import { compileRaw } from './raw-build';
import { SmallPage } from './small-page';

const { openWorkspace } = loadPackage('workspace');

export function plainBuild(app: Folder): () => SmallPage {
  compileRaw(app, 'raw.js', '--optimize', 'src/Main.elm');
  const code = app.read('raw.js');
  return () => new SmallPage(code);
}

/** A chunk's index serves as its URL. */
function asScript(module: string): string {
  const script = module
    .replace(/^import (\S+) from .*$/m, 'var $1 = String;')
    .replace(/^export default .*$/m, '')
    .replace(/^export var /m, 'var ');
  return `'use strict';\n${script}`;
}

export async function lazyBuild(app: Folder): Promise<{ shell: string; open(): SmallPage }> {
  const env = { ...process.env, ...app.env };
  const workspace = openWorkspace({ root: app.root, env, bundler: { name: 'a test' } });
  try {
    const { value: resolved } = await workspace.resolvePaths(['./src/Main.elm']);
    const target = { mode: 'production', minifies: true, fetchesScripts: true };
    const { value, problems } = await workspace.load(resolved.id, target);
    if (problems) throw new Error(JSON.stringify(problems));
    const shell = asScript(value.main.code);
    const chunks = value.lazy?.chunks.map(({ code }) => code);
    return { shell, open: () => new SmallPage(shell, chunks) };
  } finally {
    workspace.close();
  }
}
