import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sourceFiles } from '../../scripts/source-files.mjs';
import { copyShared } from './made-once';
import { ROOT } from './paths';

/** All that the build needs besides the package's dependencies. */
const BUILD_TOOLS = ['typescript', 'cldr-core', 'esbuild'];

function copySources(directory: string): void {
  for (const file of sourceFiles()) cpSync(join(ROOT, file), join(directory, file));
}

function editJson(file: string, edit: (json: Record<string, never>) => object): void {
  const json = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(file, JSON.stringify({ ...json, ...edit(json) }));
}

/** Commits what `write` leaves in a folder, once in a run. One pack and no work tree are quick to copy and to clone. */
function commit(name: string, directory: string, write: (workTree: string) => void): string {
  copyShared(name, directory, (repository) => {
    const workTree = mkdtempSync(join(tmpdir(), 'parcel-elm-'));
    const git = (...args: string[]) => execFileSync('git', args, { cwd: repository });
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
    try {
      write(workTree);
      git('init', '--quiet');
      git('--work-tree', workTree, 'add', '--all', '--force');
      git('--work-tree', workTree, ...author, '-c', 'gc.auto=0', 'commit', '--quiet', '-m', 'All');
      git('repack', '-a', '-d', '--quiet', '--window=0');
    } finally {
      rmSync(workTree, { recursive: true, force: true });
    }
  });
  return directory;
}

/** Makes a git repository of the sources as they are now. They need not be in one themselves. */
export function commitSources(directory: string): string {
  return commit('sources', directory, copySources);
}

/**
 * As `commitSources`, but with TypeScript's output and without the tools for development. So an install compiles only
 * the first, small project. It must still fetch TypeScript, run the build, and pack what that puts together.
 */
export function commitCompiledSources(directory: string): string {
  return commit('compiled-sources', directory, copyCompiledSources);
}

function copyCompiledSources(directory: string): void {
  copySources(directory);
  for (const manifest of sourceFiles('packages').filter((file) => file.endsWith('/package.json'))) {
    const dist = join(dirname(manifest), 'dist');
    if (existsSync(join(ROOT, dist))) cpSync(join(ROOT, dist), join(directory, dist), { recursive: true });
  }
  editJson(join(directory, 'tsconfig.json'), ({ references }) => ({ references: [references[0]] }));
  editJson(join(directory, 'package.json'), ({ devDependencies }) => ({
    devDependencies: Object.fromEntries(BUILD_TOOLS.map((name) => [name, devDependencies[name]])),
  }));
}
