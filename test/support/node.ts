import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Folder } from './folder';
import { ROOT } from './paths';
import { TIME_LIMIT } from './time-limit.cjs';

export const COMMAND = join(ROOT, 'packages/parcel/config/bin.cjs');

/** For a process that needs no registry. Node would parse those certificates as it starts, which takes 50 ms. */
export const WITHOUT_CERTIFICATES = { NODE_EXTRA_CA_CERTS: undefined };

const PRELOADED = ['late-optimizing.cjs', 'code-cache.cjs'];

/** Node's arguments for a short run of much code. */
export const QUICK_START = PRELOADED.flatMap((file) => ['--require', join(import.meta.dirname, file)]);

/** To preload a file, Node reads the folder's package.json, and dies of one that a test has broken. */
function quickStartIn(app: Folder): string[] {
  try {
    JSON.parse(app.read('package.json'));
    return QUICK_START;
  } catch {
    return [];
  }
}

/** Runs Node in the project, and gives what it printed. */
export function runNode(app: Folder, ...args: string[]): string {
  const env = { ...process.env, ...WITHOUT_CERTIFICATES, FORCE_COLOR: '0', ...app.env };
  return execFileSync(process.execPath, args, {
    cwd: app.root,
    env,
    encoding: 'utf8',
    ...TIME_LIMIT,
    maxBuffer: Infinity,
  }).trim();
}

export function runScript(app: Folder, script: string, ...args: string[]) {
  const env = { ...process.env, ...WITHOUT_CERTIFICATES, FORCE_COLOR: '0', ...app.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...quickStartIn(app), script, ...args], {
    cwd: app.root,
    env,
    encoding: 'utf8',
    ...TIME_LIMIT,
  });
  return { status, stdout, stderr };
}

export function parcelElm(app: Folder, ...args: string[]) {
  return runScript(app, COMMAND, ...args);
}
