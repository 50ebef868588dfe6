// Main.elm as classic scripts, each of which adds its `Elm` to `builds` in the page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { loadPackage } from '../core';
import { COMPILER } from '../elm';
import { Folder } from '../folder';
import { make } from '../plain-make.cjs';

const read = (name: string): string => readFileSync(join(import.meta.dirname, name), 'utf8');

export const PAGE_SCRIPT = read('page.js');

function opened(code: string): string {
  return code
    .replace(
      'var $author$project$Main$unwrap = ',
      () => 'var $author$project$Main$unwrap = _Json_unwrap, replaced = ',
    )
    .replace('var $author$project$Main$makers = ', (start) => `${start}window.makers = `);
}

export async function ourScript(app: Folder, name: string): Promise<string> {
  const env = { ...process.env, ...app.env };
  const workspace = loadPackage('workspace').openWorkspace({ root: app.root, env });
  try {
    const { value } = await workspace.resolvePaths(['./src/Main.elm']);
    const loaded = await workspace.load(value.id, { mode: 'development', minifies: false });
    if (!loaded.ok) throw new Error(JSON.stringify(loaded.problems));
    const { code } = transformSync(opened(loaded.value.main.code), { format: 'iife', globalName: 'built' });
    return `${code}\nbuilds.${name} = built.Elm;`;
  } finally {
    workspace.close();
  }
}

export function elmsScript(app: Folder, name: string, ...flags: string[]): string {
  make(COMPILER, app, ['src/Main.elm', '--output=raw.js', ...flags]);
  return `(function () { ${opened(app.read('raw.js'))}\nbuilds.${name} = this.Elm; }).call({});`;
}

export function debuggedApp(): Folder {
  return new Folder().write({ 'src/Main.elm': read('Main.elm') }).options({ debug: true });
}
