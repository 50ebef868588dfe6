import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';
import { firstFree } from '../pages/site';
import { startsProgram, packageScriptsOf } from '../survey/declared';
import type { Survey } from '../survey/survey';

/** The names of the scripts that serve and build. */
export interface PackageScripts {
  serve?: string;
  build?: string;
}

/** Parcel would write over the files in a `dist` that is in use. */
export function chooseOutputFolder({ draft }: Survey): string {
  const isEmpty = (name: string): boolean => draft.inputs.list(join(draft.root, name)).length === 0;
  return isEmpty('dist') ? 'dist' : firstFree('dist-parcel', isEmpty);
}

/** Quoted so that sh and cmd.exe both take it as it is. Nothing if there is no such way. */
function asArgument(path: string): string | undefined {
  const notAnOption = path.startsWith('-') ? `./${path}` : path;
  if (/^[\p{L}\d_./@+-]+$/u.test(path)) return notAnOption;
  return /^[\p{L}\d_./@+ ',&;=-]+$/u.test(path) ? `"${notAnOption}"` : undefined;
}

export function addPackageScripts(
  { draft, manifest }: Survey,
  entries: FilePath[],
  outputFolder: string,
): PackageScripts {
  const args = entries.flatMap((entry) => {
    const argument = asArgument(draft.show(entry));
    if (argument === undefined)
      draft.addToDo(
        `Rename ${draft.show(entry)}, and add it to Parcel's scripts. A shell would misread its name.`,
      );
    return argument ?? [];
  });
  if (args.length === 0) return {};
  if (outputFolder !== 'dist') args.push('--dist-dir', outputFolder);

  const add = (usual: string, command: string): string => {
    const isFree = (name: string): boolean => manifest.get('scripts', name) === undefined;
    // A script would also set off the user's own "prebuild" or "postbuild".
    const isUnused = ['', 'pre', 'post'].every((prefix) => isFree(prefix + usual));
    const name = isUnused ? usual : firstFree(`${usual}:parcel`, isFree);
    manifest.set(['scripts', name], [command, ...args].join(' '), `add the script "${name}"`);
    return name;
  };
  return { serve: add('start', 'parcel'), build: add('build', 'parcel build') };
}

export function findPackageScripts({ manifest }: Survey): PackageScripts {
  const scripts = packageScriptsOf(manifest).filter(([, command]) => startsProgram(command, 'parcel'));
  const [serve] = scripts.find(([, command]) => !/parcel\s+(build|watch)\b/.test(command)) ?? [];
  const [build] = scripts.find(([, command]) => /parcel\s+build\b/.test(command)) ?? [];
  return { serve, build };
}
