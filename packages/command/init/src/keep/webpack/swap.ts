// Puts the plugin in the place of Elm's loaders. Configs are merged, so all of them change or none does.
import type { TextFile } from '@elm-parcel/core/base';
import { UNPLUGIN } from '../../survey/bundlers';
import { findDeclared } from '../../survey/declared';
import type { Survey } from '../../survey/survey';
import { addPlugin, findReplacedPlugins } from '../configs/add-plugin';
import { configOf, type Config, type Obstacle } from '../configs/configs';
import { addToDoForWebpack } from './by-hand';
import { editConfig } from './edit';
import { findNoParse } from './no-parse';
import { carryLoaderSettings } from './options';
import { findBorrowedRules, findRules, type RuledConfig } from './rules';

const NAMES_BUNDLER = /\b(web|rs)pack\b/;

function findObstacles({ file, outline, rules }: RuledConfig): Obstacle[] {
  const at = (index: number | undefined, reason: string): Obstacle[] =>
    index === undefined ? [] : [{ file, start: outline.startOf(index), reason }];
  const withoutRoom = rules.find(({ config }) => addPlugin(outline, config, '') === undefined);
  const [ours] = [...outline.specifiers].find(([, name]) => name.startsWith(`${UNPLUGIN}/`)) ?? [];
  return [
    ...at(rules.length > 0 ? ours : undefined, 'this file has the plugin already, and a rule for Elm too'),
    ...at(withoutRoom?.config, 'the plugins of this config are computed'),
    ...at(findReplacedPlugins(outline), 'these plugins may replace those of another config'),
    ...at(findBorrowedRules(outline), 'this takes the rules of a config apart'),
    ...findNoParse(outline).flatMap(({ start, removal }) =>
      removal ? [] : { file, start, reason: '"noParse" is about other files too' },
    ),
  ];
}

/** A file that names no loader may still hold a part of the config. */
function otherConfigs({ draft }: Survey, scripts: TextFile[], withLoaders: Config[]): Config[] {
  return scripts
    .filter((file) => !withLoaders.some((config) => config.file === file))
    .filter(
      ({ path, text }) => NAMES_BUNDLER.test(draft.show(path)) || /\bnoParse\s*:|webpack-merge/.test(text),
    )
    .map(configOf);
}

/** Rspack also reads a webpack.config.js, and a project on its way there may have both bundlers. */
function entryOf({ draft, manifest }: Survey, { file }: Config): string {
  const has = (...names: string[]): boolean => names.some((name) => findDeclared(manifest, name));
  const hasOnlyRspack = has('@rspack/core', '@rspack/cli', '@rsbuild/core') && !has('webpack');
  const isRspack =
    hasOnlyRspack || /\brspack\b/.test(draft.show(file.path)) || file.text.includes('@rspack/');
  return `${UNPLUGIN}/${isRspack ? 'rspack' : 'webpack'}`;
}

/** Tells whether the configs could be changed. */
export function swapLoaders(survey: Survey, scripts: TextFile[], withLoaders: Config[]): boolean {
  const configs = [...withLoaders, ...otherConfigs(survey, scripts, withLoaders)].map((config) => ({
    ...config,
    ...findRules(config),
    entry: entryOf(survey, config),
  }));
  const obstacles = configs.flatMap((config) => [...config.obstacles, ...findObstacles(config)]);
  const isPossible = carryLoaderSettings(survey, withLoaders) && obstacles.length === 0;
  if (isPossible) for (const config of configs) editConfig(survey, config, configs);
  else addToDoForWebpack(survey, configs, obstacles);
  return isPossible;
}
