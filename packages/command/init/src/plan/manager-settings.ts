import { join } from 'node:path';
import { ok, type Result } from '@elm-parcel/core/base';
import { appendLines } from '../files/layout';
import type { Survey } from '../survey/survey';
import { planPnpmBuilds } from './pnpm-builds';

const NODE_LINKER = /^(["']?nodeLinker["']?[ \t]*:[ \t]*["']?)([\w-]*)/m;

/** Yarn's default is Plug'n'Play, under which the packages that ours hold are not found. */
function planNodeLinker({ draft, manager }: Survey): void {
  const path = join(manager.top, '.yarnrc.yml');
  const text = draft.read(path) ?? '';
  const linker = NODE_LINKER.exec(text)?.[2];
  if (linker === 'node-modules' || linker === 'pnpm') return;
  const changed =
    linker === undefined
      ? appendLines(text.replace(/^\{\}\s*$/m, ''), ['nodeLinker: node-modules'])
      : text.replace(NODE_LINKER, '$1node-modules');
  draft.write(path, changed, `set "nodeLinker" to node-modules, since Plug'n'Play is not supported`);
}

/** `withScripts` are the bundler's packages that have an install script. */
export async function planManagerSettings(survey: Survey, withScripts: string[]): Promise<Result<undefined>> {
  if (survey.manager.isModernYarn) planNodeLinker(survey);
  return survey.manager.name === 'pnpm' ? planPnpmBuilds(survey, withScripts) : ok(undefined);
}
