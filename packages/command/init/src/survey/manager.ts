// Which package manager the project uses.
import { dirname, join } from 'node:path';
import { isRecord, type FilePath } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';
import { readObject } from './declared';

const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
};

export type ManagerName = keyof typeof LOCK_FILES;

export interface Manager {
  name: ManagerName;
  /** Its major version, if the project names it or it started this command. */
  major?: number;
  /** Yarn 2 and later, which shares little with Yarn 1 but its name. */
  isModernYarn: boolean;
  /** The folder of the lock file: the project's own, or the top of its workspace. */
  top: FilePath;
}

interface Release {
  name: ManagerName;
  major?: number;
}

/** From `pnpm@10.1.0` or `yarn/4.1.0 npm/?`. */
function parseRelease(text: unknown): Release | undefined {
  const [, name, major] = /^(npm|pnpm|yarn|bun)(?:[@/]\D?(\d+)|$)/.exec(String(text)) ?? [];
  return name ? { name: name as ManagerName, major: major ? Number(major) : undefined } : undefined;
}

function releaseInManifest(draft: Draft, folder: FilePath): Release | undefined {
  const { packageManager, devEngines } = readObject(draft, join(folder, 'package.json'));
  const [wanted] = [isRecord(devEngines) ? devEngines.packageManager : undefined].flat();
  return parseRelease(packageManager) ?? parseRelease(isRecord(wanted) ? wanted.name : undefined);
}

/** The one that was written last comes first. */
function managersWithLockIn({ inputs }: Draft, folder: FilePath): ManagerName[] {
  const locks = Object.entries(LOCK_FILES).flatMap(([name, files]) =>
    files.flatMap((file) => {
      const stats = inputs.peek(join(folder, file));
      return stats ? [{ name: name as ManagerName, time: stats.mtimeMs }] : [];
    }),
  );
  return locks.sort((a, b) => b.time - a.time).map(({ name }) => name);
}

function findTop(draft: Draft): FilePath {
  if (managersWithLockIn(draft, draft.root).length > 0) return draft.root;
  for (let folder = draft.root; folder !== dirname(folder); folder = dirname(folder)) {
    const hasWorkspaces = 'workspaces' in readObject(draft, join(folder, 'package.json'));
    if (hasWorkspaces || draft.inputs.isFile(join(folder, 'pnpm-workspace.yaml'))) return folder;
  }
  return draft.root;
}

function usesModernYarn({ inputs }: Draft, top: FilePath, major = 1): boolean {
  const lock = inputs.read(join(top, 'yarn.lock'))?.text ?? '';
  if (lock.includes('\n__metadata:') || inputs.isFile(join(top, '.yarnrc.yml'))) return true;
  return major > 1;
}

/** What the project says counts before what started this command, since `npx` starts it in any project. */
export function findManager(draft: Draft): Manager {
  const top = findTop(draft);
  const declared = releaseInManifest(draft, draft.root) ?? releaseInManifest(draft, top);
  const running = parseRelease(draft.inputs.variable('npm_config_user_agent'));
  const name = declared?.name ?? managersWithLockIn(draft, top)[0] ?? running?.name ?? 'npm';
  const major = [declared, running].find((each) => each?.name === name && each.major)?.major;
  return { name, major, top, isModernYarn: name === 'yarn' && usesModernYarn(draft, top, major) };
}
