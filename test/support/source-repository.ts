import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sourceFiles } from '../../scripts/source-files.mjs';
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

function commit(directory: string): string {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: directory });
  git('init', '--quiet');
  git('add', '--all', '--force');
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '--quiet', '-m', 'All');
  return directory;
}

/** Makes a git repository of the sources as they are now. They need not be in one themselves. */
export function commitSources(directory: string): string {
  copySources(directory);
  return commit(directory);
}

/**
 * As `commitSources`, but with TypeScript's output and without the tools for development. So an install compiles only
 * the first, small project. It must still fetch TypeScript, run the build, and pack what that puts together.
 */
export function commitCompiledSources(directory: string): string {
  copySources(directory);
  for (const manifest of sourceFiles('packages').filter((file) => file.endsWith('/package.json'))) {
    const dist = join(dirname(manifest), 'dist');
    if (existsSync(join(ROOT, dist))) cpSync(join(ROOT, dist), join(directory, dist), { recursive: true });
  }
  editJson(join(directory, 'tsconfig.json'), ({ references }) => ({ references: [references[0]] }));
  editJson(join(directory, 'package.json'), ({ devDependencies }) => ({
    devDependencies: Object.fromEntries(BUILD_TOOLS.map((name) => [name, devDependencies[name]])),
  }));
  return commit(directory);
}
