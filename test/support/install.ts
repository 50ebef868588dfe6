import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Folder } from './folder';
import { ROOT } from './paths';

/** Runs npm as a user would, without the settings that an outer `npm test` leaves in the environment. */
export function npm({ root: cwd, env: own }: Pick<Folder, 'root' | 'env'>, ...args: string[]): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  );
  return execFileSync('npm', ['--no-audit', '--no-fund', '--prefer-offline', ...args], {
    cwd,
    env: { ...env, ...own },
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Packs the package as it is built now, and returns the tarball's path. */
export function pack(directory: string): string {
  mkdirSync(directory, { recursive: true });
  const name = npm(
    { root: ROOT, env: {} },
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    directory,
  )
    .trim()
    .split('\n')
    .at(-1);
  return join(directory, name);
}
