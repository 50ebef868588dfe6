import { join } from 'node:path';
import { isInside, ok, relativePath, type Result } from '@elm-parcel/core/base';
import { JsonFile } from '../files/json-file';
import type { Json, JsonPath } from '../files/json-tree';
import { OFFICIAL_TRANSFORMER } from '../origins/origin';
import type { Survey } from '../survey/survey';

export const OUR_PACKAGE = 'parcel-config-elm';
export const BUNDLE_RESOLVER = 'parcel-resolver-elm-bundle';

const PLUGINS_ONLY = `${OUR_PACKAGE}/plugins`;
const DEFAULT_CONFIG = '@parcel/config-default';

/** The lists that we add a plugin to, with what Parcel's default config has in them. */
const LISTS = {
  resolvers: /^@parcel\/resolver-default$/,
  runtimes: /^@parcel\/runtime-(js|browser-hmr|service-worker|rsc)$/,
  reporters: /^@parcel\/reporter-dev-server$/,
};

function listAt(config: JsonFile, path: JsonPath): Json[] {
  const list = config.get(...path);
  return Array.isArray(list) ? list : [];
}

function extendOurs(config: JsonFile): void {
  const extended = config.get('extends') ?? [];
  const bases = [extended].flat();
  if (bases.includes(OUR_PACKAGE) || bases.includes(PLUGINS_ONLY)) return;
  if (bases.length === 0) return config.set(['extends'], OUR_PACKAGE, `extend ${OUR_PACKAGE}`);
  if (bases.length > 1 || bases[0] !== DEFAULT_CONFIG)
    return config.append(['extends'], PLUGINS_ONLY, `also extend ${PLUGINS_ONLY}`);
  const path = Array.isArray(extended) ? ['extends', 0] : ['extends'];
  config.set(path, OUR_PACKAGE, `extend ${OUR_PACKAGE} in place of ${DEFAULT_CONFIG}`);
}

/** "..." stands for the plugins of the extended configs, and so for ours. It takes the place of the first match. */
function inherit(config: JsonFile, path: JsonPath, isReplaced: (name: string) => boolean): void {
  const listName = `"${path.at(-1)}"`;
  for (;;) {
    const names = listAt(config, path).map(String);
    const index = names.findIndex(isReplaced);
    if (index === -1) return;
    if (names.includes('...')) config.remove([...path, index], `remove ${names[index]} from ${listName}`);
    else config.set([...path, index], '...', `put "..." in place of ${names[index]} in ${listName}`);
  }
}

function dropOfficialTransformer(config: JsonFile): void {
  for (const [glob] of config.entries('transformers')) {
    const path = ['transformers', glob];
    const names = listAt(config, path);
    if (!names.includes(OFFICIAL_TRANSFORMER)) continue;
    const hasOthers = names.some((name) => name !== OFFICIAL_TRANSFORMER && name !== '...');
    if (hasOthers) inherit(config, path, (name) => name === OFFICIAL_TRANSFORMER);
    else config.remove(path, `remove ${OFFICIAL_TRANSFORMER}`);
  }
}

function letOurPluginsIn(config: JsonFile): void {
  inherit(config, ['resolvers'], (name) => name === BUNDLE_RESOLVER);
  for (const [key, defaults] of Object.entries(LISTS)) {
    if (!Array.isArray(config.get(key)) || listAt(config, [key]).includes('...')) continue;
    inherit(config, [key], (name) => defaults.test(name));
    if (!listAt(config, [key]).includes('...')) config.append([key], '...', `add "..." to "${key}"`);
  }
}

export function planParcelrc({ draft, manager }: Survey): Result<undefined> {
  const path = join(draft.root, '.parcelrc');
  const nearest = draft.inputs.findUp('.parcelrc', draft.root);
  // A workspace's config also serves other projects, so it stays as it is.
  if (nearest !== undefined && nearest !== path && isInside(manager.top, nearest)) {
    if (draft.read(nearest)?.includes(OUR_PACKAGE)) return ok(undefined);
    const text = JSON.stringify({ extends: [relativePath(draft.root, nearest), PLUGINS_ONLY] }, null, 2);
    draft.write(path, `${text}\n`, `extends the workspace's config, and ${PLUGINS_ONLY}`);
    return ok(undefined);
  }
  const config = JsonFile.open(draft, path, 'JSON5');
  if (!config.ok) return config;
  if (draft.inputs.read(path)?.encoding === 'UTF-16') draft.saveAsUtf8(path, 'Parcel');
  extendOurs(config.value);
  dropOfficialTransformer(config.value);
  letOurPluginsIn(config.value);
  return ok(undefined);
}
