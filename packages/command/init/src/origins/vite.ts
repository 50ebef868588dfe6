import { basename, dirname, extname, resolve } from 'node:path';
import { relativePath, type FilePath, type TextFile } from '@elm-parcel/core/base';
import { headerOf } from '@elm-parcel/core/source';
import { copyPage, worksInPlace } from '../pages/copy-page';
import { scanHtml } from '../pages/html';
import { Site } from '../pages/site';
import { addOption } from '../survey/options';
import type { Survey } from '../survey/survey';
import { carryCompilerSettings, type Use } from './compiler-settings';
import { asSettings, ConfigScript } from './config-script';
import { addToDoForFileImports, addToDoForMatches } from './leftovers';
import { writePagesForScripts } from './script-entries';

export const VITE_PLUGIN = 'vite-plugin-elm';

export function findViteConfigs({ scripts }: Survey): TextFile[] {
  return scripts.filter(({ path, text }) => basename(path).startsWith('vite.') && text.includes(VITE_PLUGIN));
}

/** The name under which the config imports the plugin: the last one before `from` or `= require(`. */
function localName({ words }: ConfigScript): string | undefined {
  const specifier = words.findIndex(({ value }) => value === VITE_PLUGIN);
  const before = words.slice(0, Math.max(specifier, 0));
  return before.findLast(({ text }) => /^[\w$]+$/.test(text) && !/^(from|require|import|await)$/.test(text))
    ?.text;
}

export function usesIn(file: TextFile): Use[] {
  const config = new ConfigScript(file);
  const name = localName(config);
  return config.words.flatMap(({ text, start }, index) => {
    if (text !== name || config.words[index + 1]?.text !== '(') return [];
    const argument = config.words[index + 2]?.text === ')' ? undefined : config.valueAt(index + 2);
    const { nodeElmCompilerOptions, ...own } = asSettings(argument);
    return [{ file, start, settings: { ...own, ...asSettings(nodeElmCompilerOptions) } }];
  });
}

function pagesForParcel(survey: Survey, viteRoot: FilePath): FilePath[] {
  const { draft } = survey;
  const pages = survey.pages.filter(
    ({ path, text }) => path.startsWith(viteRoot) && scanHtml(text).scripts.some(({ isModule }) => isModule),
  );
  if (pages.length === 0) return writePagesForScripts(survey, [], []);
  if (pages.every((page) => worksInPlace(survey, page))) return pages.map(({ path }) => path);
  const site = Site.choose(draft);
  const stemOf = (path: FilePath): string => path.slice(viteRoot.length + 1, -extname(path).length);
  const copies = new Map(pages.map(({ path }) => [path, site.reserve(stemOf(path)).page]));
  return pages.map((page) => copyPage(draft, page, copies, []));
}

export function addToDoForViteScripts(survey: Survey, scripts: TextFile[]): void {
  addToDoForMatches(
    survey,
    scripts,
    /\bimport\.meta\.env\b/g,
    'Parcel has process.env in place of import.meta.env.',
  );
  addToDoForMatches(survey, scripts, /\bimport\.meta\.glob\b/g, 'glob imports need @parcel/resolver-glob.');
  addToDoForFileImports(survey, scripts);
}

function addToDoForViteFeatures(survey: Survey, configs: TextFile[]): void {
  const assetTag = /"\[VITE_PLUGIN_ELM_ASSET:/g;
  addToDoForMatches(
    survey,
    survey.elmFiles,
    assetTag,
    'write "url:/a.png" in place of "[VITE_PLUGIN_ELM_ASSET:/a.png]".',
  );
  addToDoForViteScripts(
    survey,
    survey.scripts.filter((script) => !configs.includes(script)),
  );
}

export function moveFromVite(survey: Survey, configs: TextFile[]): FilePath[] {
  const { draft, manifest } = survey;
  carryCompilerSettings(survey, configs.flatMap(usesIn), VITE_PLUGIN);

  const folder = configs[0] ? dirname(configs[0].path) : draft.root;
  const [root] = configs.flatMap((file) => new ConfigScript(file).propertiesNamed('root'));
  const viteRoot = typeof root === 'string' ? resolve(folder, root) : folder;
  if (survey.elmFiles.some((file) => headerOf(file).imports.includes('VitePluginHelper'))) {
    const tagger = { package: 'hmsk/elm-vite-plugin-helper', module: 'VitePluginHelper', tagger: 'asset' };
    addOption(
      manifest,
      ['assets'],
      [{ ...tagger, root: relativePath(draft.root, viteRoot) }],
      'for VitePluginHelper',
    );
  }
  addToDoForViteFeatures(survey, configs);
  for (const { path } of configs)
    draft.addToDo(`${draft.show(path)}: only the settings for Elm were carried over.`);
  return pagesForParcel(survey, viteRoot);
}
