// The command comes in two packages. This finds the one in the place that the other was installed from.
import { basename, dirname, join, resolve } from 'node:path';
import { validRange } from 'semver';
import { isRecord, relativePath, type FilePath } from '@elm-parcel/core/base';
import type { Draft } from '../files/draft';
import { readObject } from './declared';

/** With the folder of each in a clone. */
const FOLDERS = { 'parcel-config-elm': '.', 'unplugin-elm': 'packages/unplugin' };

export type OwnName = keyof typeof FOLDERS;

export interface RunningPackage {
  name: OwnName;
  version: string;
  folder: FilePath;
}

/** The package that holds a folder of the command's code. */
export function findRunningPackage(draft: Draft, folder: FilePath): RunningPackage | undefined {
  const { name, version } = readObject(draft, join(folder, 'package.json'));
  if (typeof name === 'string' && Object.hasOwn(FOLDERS, name))
    return { name: name as OwnName, version: String(version), folder };
  return dirname(folder) === folder ? undefined : findRunningPackage(draft, dirname(folder));
}

/** What asked for it: the project, or else the one around its node_modules, such as the one that npx makes. */
function findRequest(
  draft: Draft,
  { name, folder }: RunningPackage,
): [range: string, from: FilePath] | undefined {
  for (const from of [draft.root, folder.replace(/[\\/]node_modules[\\/].*/, '')]) {
    const { devDependencies, dependencies } = readObject(draft, join(from, 'package.json'));
    const range = [devDependencies, dependencies].map((each) => isRecord(each) && each[name]).find(Boolean);
    if (typeof range === 'string') return [range, from];
  }
  return undefined;
}

function findBeside(draft: Draft, path: FilePath, running: OwnName, wanted: OwnName): FilePath | undefined {
  if (draft.inputs.isFile(path)) {
    const tarball = join(dirname(path), basename(path).replace(running, wanted));
    return (running === wanted || tarball !== path) && draft.inputs.isFile(tarball) ? tarball : undefined;
  }
  const clone = FOLDERS[running] === '.' ? path : join(path, '../..');
  const folder = join(clone, FOLDERS[wanted]);
  return readObject(draft, join(folder, 'package.json')).name === wanted ? folder : undefined;
}

/** What package.json can name it by. Nothing for git or a URL, which lead to only one package. */
export function findSource(
  draft: Draft,
  running: RunningPackage | undefined,
  wanted: OwnName,
): string | undefined {
  const request = running && findRequest(draft, running);
  if (!request) return undefined;
  const [range, from] = request;
  if (validRange(range) || range === 'latest') return `^${running.version}`;
  const [, protocol = 'file:', given = ''] = /^(file:|link:|portal:)?(.*)/.exec(range) ?? [];
  const path = findBeside(draft, resolve(from, given), running.name, wanted);
  return path && protocol + relativePath(draft.root, path);
}
