import { dirname } from 'node:path';
import {
  fail,
  isRecord,
  ok,
  parseJson,
  type FilePath,
  type Inputs,
  type Lookup,
  type Result,
  schema,
} from '../base';
import { FRAMEWORK_NAMES } from './frameworks/layouts';
import { generateSchema } from './generator-settings';
import { movePaths, replaceBackslashes } from './option-paths';

export type Mode = 'development' | 'production';

/** It has either URLs or a script. */
export interface Prerender {
  at: schema.At;
  urls?: schema.Located<string>[];
  script?: schema.Located<string>;
}

const { path, moduleName } = schema;
const pathOrGlob = schema.located(schema.text('a path or a glob'));
const groups = schema.dictionary(schema.located(schema.list(pathOrGlob)));
const packageName = schema.text('an Elm package name, such as "author/project"', /^[\w-]+\/[\w-]+$/);
const tagger = schema.located(schema.text('the name of an Elm function', /^\p{L}[\p{L}\d_]*$/u));

const perMode: schema.Schema<Partial<Record<Mode, boolean>>> = (value, at) => {
  if (typeof value === 'boolean') return ok({ development: value, production: value });
  if (!isRecord(value))
    return schema.mustBe('true, false, or an object with "development" or "production"', at);
  return schema.object({}, { development: schema.boolean, production: schema.boolean })(value, at);
};

const prerender: schema.Schema<Prerender> = (value, at) => {
  if (typeof value === 'string' && value) return ok({ at, script: { value, at } });
  if (!Array.isArray(value))
    return schema.mustBe('a list of URLs, or the path of a script that gives one', at);
  const urls = schema.list(schema.located(schema.text('a URL, such as "/about"')))(value, at);
  return urls.ok ? ok({ at, urls: urls.value }) : urls;
};

const optionsSchema = schema.object(
  {},
  {
    extraSources: groups,
    bundles: groups,
    lazy: schema.list(pathOrGlob),
    lazyPrefetch: schema.boolean,
    prerender,
    compiler: schema.located(schema.text('a path or a command')),
    elmJson: path,
    packages: schema.dictionary(
      schema.located(schema.text('the path of a folder, or the name of an npm package')),
    ),
    debug: schema.located(perMode),
    optimize: schema.located(perMode),
    optimizeJs: schema.boolean,
    optimizeViews: schema.boolean,
    shadowStyles: schema.boolean,
    postprocess: path,
    assets: schema.list(
      schema.object(
        { module: moduleName, tagger },
        { package: packageName, root: path, dynamic: schema.oneOf('error', 'warn', 'ok') },
      ),
    ),
    cssModules: schema.list(schema.object({ module: moduleName, tagger }, { package: packageName })),
    types: schema.boolean,
    generate: generateSchema,
    framework: schema.located(schema.oneOf(...FRAMEWORK_NAMES)),
  },
);

export type Options = schema.Infer<typeof optionsSchema> & {
  /** The package.json that holds them. Absent when nothing is configured. */
  file?: FilePath;
  /** What their paths are relative to. */
  directory: FilePath;
};

const OPTION_KEYS = ['parcel-elm', '@parcel/transformer-elm'];

function readManifestsOptions(inputs: Inputs, directory: FilePath): Result<Options> {
  const path = inputs.findUp('package.json', directory);
  const file = path === undefined ? undefined : inputs.read(path);
  if (!file) return ok({ directory });
  const json = parseJson(file, 'options');
  if (!json.ok) return json;
  const manifest = isRecord(json.value) ? json.value : {};
  const options: Options = { directory: dirname(file.path) };

  for (const key of OPTION_KEYS.filter((name) => name in manifest)) {
    const at = { file, path: [key] };
    const checked = optionsSchema(manifest[key], at);
    if (!checked.ok) return checked;
    const twice = Object.keys(checked.value).find((name) => name in options);
    if (twice !== undefined) {
      return fail({
        tag: 'options',
        message: `"${twice}" is set under both "parcel-elm" and "@parcel/transformer-elm".`,
        places: OPTION_KEYS.map((each) => schema.placeOf({ file, path: [each, twice] }, 'key')),
        hints: ['The two keys mean the same. Keep one.'],
      });
    }
    Object.assign(options, checked.value, { file: file.path });
  }

  if ('elm-bundle' in manifest) {
    const bundles = groups(manifest['elm-bundle'], { file, path: ['elm-bundle'] });
    if (!bundles.ok) return bundles;
    const added = [...bundles.value].filter(([name]) => !options.bundles?.has(name));
    options.bundles = new Map([...(options.bundles ?? []), ...added]);
    options.file = file.path;
  }
  replaceBackslashes(inputs, options);
  return ok(options);
}

/** The options in the package.json nearest to `directory`. Each one that the workspace was given takes its place. */
export function findOptions({ inputs, root, givenOptions }: Lookup, directory: FilePath): Result<Options> {
  const written = readManifestsOptions(inputs, directory);
  if (!written.ok || !givenOptions) return written;
  const checked = optionsSchema(JSON.parse(givenOptions.text), { file: givenOptions, path: [] });
  if (!checked.ok) return checked;
  const given = { ...checked.value, directory: root };
  replaceBackslashes(inputs, given);
  movePaths(given, written.value.directory);
  return ok({ ...written.value, ...given });
}

/** The options nearest to an Elm file. If there are none, as in an installed package, those nearest to its importer. */
export function findOptionsFor(lookup: Lookup, file: FilePath, importer: FilePath): Result<Options> {
  const own = findOptions(lookup, dirname(file));
  if (!own.ok || own.value.file) return own;
  const importers = findOptions(lookup, dirname(importer));
  return !importers.ok || importers.value.file ? importers : own;
}
