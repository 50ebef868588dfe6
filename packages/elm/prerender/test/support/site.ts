// A production build without a bundler: the Elm module as it is printed, beside a page and a script.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { loadPackage } from '../../../../../test/support/core';
import type { Files, Folder } from '../../../../../test/support/folder';
import { ROOT } from '../../../../../test/support/paths';

const { formatProblem, openWorkspace } = loadPackage('workspace');
const { createRenderer } = createRequire(join(ROOT, 'package.json'))('parcel-config-elm/prerender');

export const page = (body: string, head = ''): string =>
  `<!doctype html><html><head><meta charset="utf-8"><title>Empty</title>${head}<script type="module" src="/index.js"></script></head><body>${body}</body></html>`;

export const script = (code: string): string => `import { Elm } from './elm.js';\n${code}`;

async function inWorkspace(app: Folder, options: object, work: (workspace) => Promise<object>) {
  const workspace = openWorkspace({ root: app.root, env: { ...process.env, ...app.env }, options });
  try {
    const { problems = [], warnings, value }: Record<string, never> = await work(workspace);
    const text = (list: object[]) => list.map((each) => formatProblem(each, app.root)).join('\n\n');
    return { errors: text(problems), warnings: text(warnings), value };
  } finally {
    workspace.close();
  }
}

/** The module that exports `Elm`, with the take-over unless the options or the target say otherwise. */
export async function tryCompile(app: Folder, files: string[], options: object = {}, target: object = {}) {
  const { errors, value } = await inWorkspace(app, { prerender: [], ...options }, async (workspace) => {
    const resolved = await workspace.resolvePaths(files.map((file) => `./${file}`));
    const settings = { mode: 'production', minifies: true, mayBePrerendered: true, ...target };
    return resolved.ok ? workspace.load(resolved.value.id, settings) : resolved;
  });
  return { errors, code: value?.main.code as string };
}

export async function compile(...args: Parameters<typeof tryCompile>): Promise<string> {
  const { errors, code } = await tryCompile(...args);
  expect(errors).toBe('');
  return code;
}

export function writeDist(app: Folder, files: Files): Folder {
  return app.write(Object.fromEntries(Object.entries(files).map(([file, text]) => [`dist/${file}`, text])));
}

/** Writes the pages that package.json asks for. */
export async function prerender(app: Folder, site: object = {}) {
  const progress: string[] = [];
  const { errors, warnings } = await inWorkspace(app, undefined, (workspace) =>
    workspace.prerender(
      { folder: app.path('dist'), entries: ['index.html'], publicUrl: '/', ...site },
      app.root,
      {
        onProgress: (message: string) => progress.push(message),
      },
    ),
  );
  return { errors, warnings, progress };
}

export function openRenderer(app: Folder, options: object = {}) {
  return createRenderer({ folder: app.path('dist'), ...options });
}

/** It is closed when the test ends. */
export function rendererOf(app: Folder, options: object = {}) {
  const renderer = openRenderer(app, options);
  onTestFinished(renderer.close);
  return renderer;
}
