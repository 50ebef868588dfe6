// Where the loose types for `*.elm` are named: in a tsconfig.json, or in a reference at the top of a declaration file.
import { basename } from 'node:path';
import { JsonFile } from '../files/json-file';
import { UNPLUGIN } from '../survey/bundlers';
import type { Survey } from '../survey/survey';

const CLIENT = `${UNPLUGIN}/client`;
const OLD_TYPES = String.raw`parcel-config-elm/client|vite-plugin-elm(?:/[\w/.-]+)?`;
const REFERENCE = new RegExp(String.raw`^(///\s*<reference\s+types=["'])(?:${OLD_TYPES})(?=["'])`, 'gm');
const PATH = ['compilerOptions', 'types'];

function switchInTsconfig(config: JsonFile): void {
  const types = config.get(...PATH);
  if (!Array.isArray(types)) return;
  const index = types.findIndex((name) => new RegExp(`^(${OLD_TYPES})$`).test(String(name)));
  if (index === -1) return;
  if (types.includes(CLIENT)) config.remove([...PATH, index], `remove ${types[index]} from "types"`);
  else config.set([...PATH, index], CLIENT, `put ${CLIENT} in place of ${types[index]} in "types"`);
  switchInTsconfig(config);
}

export function switchTypes({ draft, ownFiles, scripts }: Survey): void {
  for (const path of ownFiles.filter((each) => /^[jt]sconfig(\..+)?\.json$/.test(basename(each)))) {
    const config = JsonFile.open(draft, path, 'JSON5');
    if (config.ok) switchInTsconfig(config.value);
  }
  for (const { path, text } of scripts.filter((each) => /\.d\.[cm]?ts$/.test(each.path)))
    draft.write(path, text.replace(REFERENCE, `$1${CLIENT}`), `refer to the types of ${CLIENT}`);
}
