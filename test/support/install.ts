import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import type { Folder } from './folder';
import { copyShared } from './made-once';
import { ROOT } from './paths';
import { TIME_LIMIT } from './time-limit.cjs';

/** npm and pnpm would else ask the registry again about some 240 packages, at every install. */
const PREFER_OFFLINE = { npm_config_prefer_offline: 'true', pnpm_config_prefer_offline: 'true' };

/** The environment without the settings that an outer `npm test` leaves in it. */
export function usersEnvironment(own: Folder['env']): NodeJS.ProcessEnv {
  const isOuter = (name: string) =>
    /^(npm_(package|lifecycle|execpath|config_(local_prefix|prefix|user_agent))|NODE_ENV$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuter(name)));
  const path = env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  const NODE_EXTRA_CA_CERTS = env.PARCEL_ELM_TEST_CERTIFICATES || env.NODE_EXTRA_CA_CERTS || undefined;
  return { ...env, ...PREFER_OFFLINE, NODE_EXTRA_CA_CERTS, PATH: path.join(delimiter), ...own };
}

/** Runs npm as a user would. */
export function npm({ root: cwd, env }: Pick<Folder, 'root' | 'env'>, ...args: string[]): string {
  return execFileSync('npm', ['--no-audit', '--no-fund', ...args], {
    cwd,
    env: usersEnvironment(env),
    encoding: 'utf8',
    stdio: 'pipe',
    ...TIME_LIMIT,
  });
}

/** Puts the built package's tarball into the directory, and returns its path. */
export function pack(directory: string): string {
  copyShared('packed', directory, (folder) =>
    npm({ root: ROOT, env: {} }, 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder),
  );
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return join(directory, `${name}-${version}.tgz`);
}

/** The same for unplugin-elm. */
export function packUnplugin(directory: string): string {
  copyShared('packed-unplugin', directory, (folder) =>
    npm({ root: ROOT, env: {} }, 'pack', './packages/unplugin', '--silent', '--pack-destination', folder),
  );
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'packages/unplugin/package.json'), 'utf8'));
  return join(directory, `${name}-${version}.tgz`);
}

/**
 * Installs the tarball and the packages with npm. That gives every project without dependencies of its own the same
 * tree, so those start from a copy of the first, and record in their package.json what npm did there.
 */
export function installPacked(app: Folder, ...packages: string[]): void {
  const install = (root: string) =>
    npm({ root, env: app.env }, 'install', '--save-dev', ...packages, pack(join(root, '../packed')));
  const { dependencies, devDependencies } = JSON.parse(app.read('package.json'));
  if (dependencies || devDependencies) return void install(app.root);
  copyShared(['installed', ...packages].join(), app.path('..'), (folder) => {
    const root = join(folder, basename(app.root));
    mkdirSync(root);
    writeFileSync(join(root, 'package.json'), '{}');
    install(root);
    renameSync(join(root, 'package.json'), join(folder, 'installed.json'));
  });
  app.manifest(JSON.parse(app.read('../installed.json')));
}
