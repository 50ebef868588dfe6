import { delimiter, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { open, openBuilt } from './browser';
import type { Folder } from './folder';
import { IMAGE_WIDTHS } from './images';
import { usersEnvironment } from './install';
import { example } from './project';
import { blocksIn, runInShell, sectionOf, serveInShell } from './readme';
import { installedTool, newestNode } from './tools';

export interface Setup {
  title: string;
  /** As docs/installing.md names it. */
  manager: string;
  /** The npm package that holds it. Without one, it is the npm that runs the tests. */
  tool?: string;
  isOnNewestNode?: boolean;
}

export const SETUPS: Setup[] = [
  { title: 'npm', manager: 'npm' },
  { title: 'npm 12 on the newest Node', manager: 'npm', tool: 'npm@12.2.3', isOnNewestNode: true },
  { title: 'pnpm 10', manager: 'pnpm', tool: 'pnpm@10.34.10' },
  { title: 'pnpm 11 on the newest Node', manager: 'pnpm', tool: 'pnpm@11.29.1', isOnNewestNode: true },
  { title: 'pnpm 12 on the newest Node', manager: 'pnpm', tool: 'pnpm@12.30.1', isOnNewestNode: true },
  { title: 'Bun', manager: 'Bun', tool: 'bun@1.5.0' },
  { title: 'Yarn 1', manager: 'Yarn 1', tool: 'yarn@1.22.22' },
  { title: 'Yarn 4', manager: 'Yarn 4', tool: '@yarnpkg/cli-dist@4.18.1' },
];

/** Puts the manager and its Node on the project's PATH. */
export function useSetup(app: Folder, { tool, isOnNewestNode }: Setup): Folder {
  const manager = tool ? [join(installedTool(tool), 'node_modules/.bin')] : [];
  const node = isOnNewestNode ? [dirname(newestNode())] : [];
  app.env.PATH = [...manager, ...node, usersEnvironment({}).PATH].join(delimiter);
  return app;
}

/** The project with nothing installed. */
export function uninstalledProject(setup: Setup, app = example('assets')): Folder {
  return useSetup(app.remove('node_modules', 'package-lock.json'), setup);
}

/** The commands for a manager, under one heading of docs/installing.md. */
export function commandsFor(heading: string, manager: string): string {
  const [block] = blocksIn(sectionOf('docs/installing.md', heading), 'sh');
  const parts = block.split(/^# /m);
  return parts.find((part) => part.startsWith(`${manager}\n`)).slice(manager.length);
}

/** The documented lines that install the tarball, and the one that then runs `init`. */
export function quickStart(manager: string): { add: string; init: string } {
  const commands =
    manager === 'npm'
      ? blocksIn(sectionOf('README.md', 'Quick start'), 'sh')[0]
      : commandsFor('Other package managers', manager);
  const lines = commands.trim().split('\n');
  return { add: lines.slice(0, -1).join('\n'), init: lines.at(-1) };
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
