import spawn from 'cross-spawn';
import { finished } from '@elm-parcel/core/base';
import type { Survey } from './survey';

/** The major version of the pnpm that will install. Nothing if none is named, and none runs. */
export async function findPnpmMajor({ draft, manager }: Survey): Promise<number | undefined> {
  if (manager.major !== undefined) return manager.major;
  // Corepack would write its choice into package.json.
  const env = { ...draft.inputs.environment, COREPACK_ENABLE_AUTO_PIN: '0' };
  const { code, stdout } = await finished(() => spawn('pnpm', ['--version'], { cwd: draft.root, env }));
  const major = /^(\d+)\./m.exec(stdout)?.[1];
  return code === 0 && major !== undefined ? Number(major) : undefined;
}
