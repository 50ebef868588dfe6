import { readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import spawn from 'cross-spawn';
import { fail, finished, ok, type FilePath, type Result } from '@elm-parcel/core/base';
import { lacksPackages } from '../plan/packages';
import type { Manager } from '../survey/manager';
import type { Survey } from '../survey/survey';

export function installCommand({ name, isModernYarn }: Manager): string[] {
  // Where the variable CI is set, these two would refuse to change their lock file.
  if (name === 'pnpm') return [name, 'install', '--no-frozen-lockfile'];
  return isModernYarn ? [name, 'install', '--no-immutable'] : [name, 'install'];
}

/** Some managers sort package.json, or change its line endings, even when they have nothing to add. */
function restoreLayout(path: FilePath, before: string): void {
  const after = readFileSync(path, 'utf8');
  if (after !== before && isDeepStrictEqual(JSON.parse(after), JSON.parse(before)))
    writeFileSync(path, before);
}

/** The manager prints to the terminal itself. It gets no input, so it cannot wait for an answer. */
export async function install(survey: Survey, mainPackage: string): Promise<Result<undefined>> {
  const { draft, manifest, manager } = survey;
  const [program = '', ...args] = installCommand(manager);
  const before = readFileSync(manifest.path, 'utf8');
  const env = draft.inputs.environment;
  const exit = await finished(() =>
    spawn(program, args, { cwd: draft.root, env, stdio: ['ignore', 'inherit', 'inherit'] }),
  );
  restoreLayout(manifest.path, before);

  const command = `"${[program, ...args].join(' ')}"`;
  const again = `The files are written. Mend that, and run "${draft.command}" again to finish.`;
  if (exit.code !== 0)
    return fail({
      tag: 'init',
      message: `Installing with ${command} failed: ${exit.reason}.`,
      hints: [again],
    });
  if (!lacksPackages(survey)) return ok(undefined);
  return fail({
    tag: 'init',
    message: `Installing with ${command} left ${mainPackage} or Elm out of node_modules.`,
    hints: ['With NODE_ENV=production, package managers skip devDependencies.', again],
  });
}
