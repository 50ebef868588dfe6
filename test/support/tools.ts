// Programs that only some tests need. They stay out of the lock file, and are installed when first asked for.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './install';
import { madeOnce } from './made-once';
import { CACHE } from './paths';
import { TIME_LIMIT } from './time-limit.cjs';

const NEWEST_NODE = '26.10.0';

function cachedTool(name: string, fill: (draft: string) => void): string {
  return madeOnce(join(CACHE, 'tools', name), fill);
}

/** A folder whose node_modules holds these npm packages, each with its version, such as `pnpm@10.34.10`. */
export function installedTool(...specs: string[]): string {
  return cachedTool(specs.join(',').replaceAll('/', '+'), (draft) => {
    writeFileSync(join(draft, 'package.json'), '{}');
    npm({ root: draft, env: {} }, 'install', ...specs);
  });
}

function nodeFromCondaForge(): string {
  const folder = cachedTool(`nodejs@${NEWEST_NODE}`, (draft) => {
    const args = ['create', '-y', '-p', join(draft, 'env'), '-c', 'conda-forge', `nodejs=${NEWEST_NODE}`];
    const { status, stderr } = spawnSync('micromamba', args, { encoding: 'utf8', ...TIME_LIMIT });
    if (status !== 0) throw new Error(`micromamba could not install Node ${NEWEST_NODE}:\n${stderr}`);
  });
  return join(folder, process.platform === 'win32' ? 'env/node.exe' : 'env/bin/node');
}

function nodeFromNpm(): string {
  const isWindows = process.platform === 'win32';
  const isAppleSilicon = process.platform === 'darwin' && process.arch === 'arm64';
  const name = `node-${isAppleSilicon ? 'bin-' : ''}${isWindows ? 'win' : process.platform}-${process.arch}`;
  const folder = installedTool(`${name}@${NEWEST_NODE}`);
  return join(folder, 'node_modules', name, isWindows ? 'bin/node.exe' : 'bin/node');
}

/** The path of the newest Node that we support: the running one if it is that new. */
export function newestNode(): string {
  if (parseInt(process.versions.node) >= parseInt(NEWEST_NODE)) return process.execPath;
  const hasMicromamba = spawnSync('micromamba', ['--version']).status === 0;
  return hasMicromamba ? nodeFromCondaForge() : nodeFromNpm();
}
