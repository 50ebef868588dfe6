import { basename, resolve } from 'node:path';
import { isRecord, relativePath, type FilePath, type TextFile } from '@elm-parcel/core/base';
import type { Survey } from '../survey/survey';
import { carryCompilerSettings, type Use } from './compiler-settings';
import { asSettings, ConfigScript, type Setting, type Settings } from './config-script';
import { addToDoForFileImports, addToDoForMatches } from './leftovers';
import { writePagesForScripts } from './script-entries';
import { carryAssetTaggers, carryCssTaggers } from './webpack-taggers';

export const WEBPACK_LOADER = 'elm-webpack-loader';

const PAGE_IMPORT = /^\s*(?:import\s*|require\(\s*)["'](\.[^"'\n]+\.html?)["']/gm;

export function findWebpackConfigs({ draft, scripts }: Survey): TextFile[] {
  const configs = scripts.filter(({ path }) => draft.show(path).includes('webpack'));
  return configs.some(({ text }) => text.includes('elm-webpack')) ? configs : [];
}

/** From `loader?debug=true&cwd=elm`. */
function settingsInQuery(query: string): Settings {
  const toSetting = (text: string): Setting => (/^(true|false|)$/.test(text) ? text !== 'false' : text);
  return Object.fromEntries([...new URLSearchParams(query)].map(([key, text]) => [key, toSetting(text)]));
}

function settingsBeside(config: ConfigScript, index: number): Settings {
  // The name follows `loader:`, or `loader: require.resolve(`.
  const before = config.words.slice(Math.max(index - 6, 0), index).map(({ text, value }) => value ?? text);
  if (!/loader:(require\.resolve\()?$/.test(before.join(''))) return {};
  const rule = asSettings(config.valueAt(config.objectAround(index)));
  return '...' in rule ? { '...': rule['...'] } : asSettings(rule.options ?? rule.query);
}

/** Older configs leave the "-loader" off, and chain loaders with "!". */
export function usesOf(configs: ConfigScript[], loader: string): Use[] {
  return configs.flatMap((config) =>
    config.words.flatMap(({ value = '', start }, index) =>
      value.split('!').flatMap((request) => {
        const [name, query = ''] = request.split('?');
        if (name !== loader && `${name}-loader` !== loader) return [];
        return [
          {
            file: config.file,
            start,
            settings: { ...settingsInQuery(query), ...settingsBeside(config, index) },
          },
        ];
      }),
    ),
  );
}

function existingFiles({ draft }: Survey, value: Setting | undefined): FilePath[] {
  const names = [value].flat().filter((each) => typeof each === 'string');
  return names.flatMap((name) => {
    const candidates = ['', '.js', '.ts', '/index.js', '/index.ts'].map((end) =>
      resolve(draft.root, name + end),
    );
    return candidates.find((path) => draft.inputs.isFile(path)) ?? [];
  });
}

function entriesOf(survey: Survey, configs: ConfigScript[]): FilePath[][] {
  const entry: Setting = configs.flatMap((config) => config.propertiesNamed('entry'))[0] ?? './src';
  const bundles: (Setting | undefined)[] = isRecord(entry) ? Object.values(entry) : [entry];
  return bundles.map((bundle) => existingFiles(survey, bundle)).filter((files) => files.length > 0);
}

function addToDoForWebpackFeatures(survey: Survey, configs: TextFile[]): void {
  const scripts = survey.scripts.filter((script) => !configs.includes(script));
  const names = survey.mains
    .map(({ file }) => basename(file.path, '.elm'))
    .filter((name) => /^\w+$/.test(name));
  const withoutExtension = new RegExp(
    String.raw`(from|require\()\s*["']\.[^"']*/(${names.join('|')})["']`,
    'g',
  );
  addToDoForMatches(survey, scripts, withoutExtension, 'add ".elm" to the import.');
  addToDoForFileImports(survey, scripts);
  addToDoForMatches(survey, scripts, /\brequire\.context\(/g, 'glob imports need @parcel/resolver-glob.');
  addToDoForMatches(
    survey,
    scripts,
    /(from|require\()\s*["'][^"'\n]*![^"'\n]*["']/g,
    'Parcel has no inline loaders.',
  );
}

/** A script imports its page so that webpack copies it. Parcel would build that page, and miss its old bundle. */
function skipImportedPages({ draft, manifest, scripts }: Survey, entryPages: FilePath[]): void {
  for (const script of scripts) {
    for (const [, specifier = ''] of script.text.matchAll(PAGE_IMPORT)) {
      const page = resolve(script.path, '..', specifier);
      const key = ['alias', relativePath(draft.root, page)];
      if (entryPages.includes(page) || manifest.get(...key) !== undefined) continue;
      manifest.set(key, false, `add an alias, so that Parcel skips the import of ${draft.show(page)}`);
    }
  }
}

export function moveFromWebpack(survey: Survey, files: TextFile[]): FilePath[] {
  const { draft } = survey;
  const configs = files.map((file) => new ConfigScript(file));
  carryCompilerSettings(survey, usesOf(configs, WEBPACK_LOADER), WEBPACK_LOADER);
  carryAssetTaggers(survey, usesOf(configs, 'elm-assets-loader'));
  carryCssTaggers(survey, usesOf(configs, 'elm-css-modules-loader'));
  addToDoForWebpackFeatures(survey, files);
  for (const { path } of files)
    draft.addToDo(`${draft.show(path)}: only the entries and the settings for Elm were carried over.`);

  const templates = configs.flatMap((config) => existingFiles(survey, config.propertiesNamed('template')));
  const pages = writePagesForScripts(survey, entriesOf(survey, configs), templates);
  skipImportedPages(survey, pages);
  return pages;
}
