import { join } from 'node:path';
import spawn from 'cross-spawn';
import { fail, finished, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';

/** Only the compiler knows which versions of Elm's packages are the newest that fit together. */
export async function runElmInit(
  { inputs, root, command }: Draft,
  compiler: FilePath,
): Promise<Result<undefined>> {
  const exit = await finished(() => {
    const child = spawn(compiler, ['init'], { cwd: root, env: inputs.environment });
    child.stdin?.write('y\n');
    return child;
  });
  if (exit.code === 0 && inputs.isFile(join(root, 'elm.json'))) return ok(undefined);
  return fail({
    tag: 'init',
    message: `Making elm.json with "elm init" failed: ${exit.reason}.`,
    details: exit.stderr.trim() || undefined,
    hints: [`The other files are written. Mend that, and run "${command}" again to finish.`],
  });
}
