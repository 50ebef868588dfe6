import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { open, openBuilt } from './browser';
import { NPM_ELM } from './elm';
import type { Folder } from './folder';
import { IMAGE_WIDTHS } from './images';
import { usersEnvironment } from './install';
import { example } from './project';
import { readmeBlocks, runInShell, serveInShell } from './readme';
import { installedTool } from './tools';

/** By their names in the README. npm is the one that runs the tests. */
export const MANAGERS = {
  pnpm: 'pnpm@10.34.10',
  Bun: 'bun@1.5.0',
  'Yarn 1': 'yarn@1.22.22',
  'Yarn 4': '@yarnpkg/cli-dist@4.18.1',
};

/** The project with nothing installed, and with the manager on its PATH. */
export function uninstalledProject(manager: string, app = example('assets')): Folder {
  app.remove('node_modules', 'package-lock.json');
  const tool = manager in MANAGERS ? [join(installedTool(MANAGERS[manager]), 'node_modules/.bin')] : [];
  app.env.PATH = [...tool, usersEnvironment({}).PATH].join(delimiter);
  return app;
}

/** The README's commands for a manager, with the compiler that the tests use. */
export function commandsFor(heading: string, manager: string): string {
  const parts = readmeBlocks(heading)[0].code.split(/^# /m);
  const commands = parts.find((part) => part.startsWith(`${manager}\n`)).slice(manager.length);
  return commands.replaceAll('elm@0.19.1-6', NPM_ELM);
}

/** Builds, serves and edits the project with nothing but what was installed in it. */
export async function expectWorkingInstall(app: Folder): Promise<void> {
  const manifest = app.read('package.json');
  await runInShell(app, 'node_modules/.bin/parcel build src/index.html');
  const built = await openBuilt(app);
  await built.page.click('button');
  await built.shows('Clicks: 1');
  await built.has(`${IMAGE_WIDTHS}.filter(Boolean).length`, 2);
  expect(await runInShell(app, 'node_modules/.bin/parcel-elm types')).toContain('Wrote src/Main.elm.d.ts');

  const served = await open(
    await serveInShell(app, 'node_modules/.bin/parcel src/index.html --host 127.0.0.1'),
  );
  await served.page.click('button');
  app.edit('src/Main.elm', 'Clicks: ', 'Taps: ');
  await served.shows('Taps: 1');
  // Parcel installs a plugin that it cannot find.
  expect(app.read('package.json')).toBe(manifest);
}
