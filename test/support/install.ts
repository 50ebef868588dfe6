import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Folder } from './folder';
import { ROOT } from './paths';

/** The environment without the settings that an outer `npm test` leaves in it. */
export function usersEnvironment(own: Folder['env']): NodeJS.ProcessEnv {
  const isOuter = (name: string) =>
    /^(npm_(package|lifecycle|execpath|config_(local_prefix|prefix|user_agent))|NODE_ENV$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuter(name)));
  const path = env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...env, PATH: path.join(delimiter), ...own };
}

/** Runs npm as a user would. */
export function npm({ root: cwd, env }: Pick<Folder, 'root' | 'env'>, ...args: string[]): string {
  return execFileSync('npm', ['--no-audit', '--no-fund', '--prefer-offline', ...args], {
    cwd,
    env: usersEnvironment(env),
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
