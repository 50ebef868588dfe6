import type { JsonFile } from '../files/json-file';
import type { Json } from '../files/json-tree';

const OFFICIAL_KEY = '@parcel/transformer-elm';

/** The key of package.json that holds our options, or will. */
export function optionsKey(manifest: JsonFile): string {
  const hasOnlyOfficial =
    manifest.get(OFFICIAL_KEY) !== undefined && manifest.get('parcel-elm') === undefined;
  return hasOnlyOfficial ? OFFICIAL_KEY : 'parcel-elm';
}

/** Sets an option, unless the user has. `reason` ends the line in the report, as in "from vite.config.ts:4". */
export function addOption(manifest: JsonFile, path: string[], value: Json, reason: string): void {
  const isSet = ['parcel-elm', OFFICIAL_KEY].some((key) => manifest.get(key, ...path) !== undefined);
  if (!isSet)
    manifest.set([optionsKey(manifest), ...path], value, `set the option "${path.join('.')}", ${reason}`);
}
