// Gets our plugin into the bundler's configs, by the way that suits what they have now.
import { fail, ok, type Result, type TextFile } from '@elm-parcel/core/base';
import { VITE_PLUGIN } from '../origins/vite';
import { WEBPACK_LOADER } from '../origins/webpack';
import { findOtherBundlers, UNPLUGIN } from '../survey/bundlers';
import { findDeclared } from '../survey/declared';
import type { Survey } from '../survey/survey';
import { configsWith, patternOf } from './configs/configs';
import { addFirstPlugin } from './first-plugin';
import { checkWebpackVersion } from './packages';
import { swapVitePlugin } from './vite';
import { ELM_LOADERS } from './webpack/loaders';
import { ANY_ELM_LOADER } from './webpack/rules';
import { swapLoaders } from './webpack/swap';

const OUR_PLUGIN = patternOf(`${UNPLUGIN}/(?:vite|rollup|rolldown|webpack|rspack|esbuild)`);

export interface Swapped {
  /** Completes "a project that uses …". */
  tool: string;
  /** False if a change to a config is left to the user. */
  isComplete: boolean;
  /** The packages that no config needs any more. */
  replaced: string[];
}

function addToBundler(survey: Survey): Result<Swapped> {
  const { draft, manifest } = survey;
  const [bundler] = findOtherBundlers(survey);
  if (!bundler)
    return fail({
      tag: 'init',
      message:
        'There is no bundler to keep: this folder has no config, package or script of Vite, webpack or Rspack.',
      hints: [
        'Run "parcel-elm init" without --keep-bundler to set it up for Parcel.',
        `For Rollup, Rolldown or esbuild, install ${UNPLUGIN} and add its plugin by hand.`,
      ],
    });
  const version = bundler.command === 'webpack' ? checkWebpackVersion(survey) : ok(undefined);
  if (!version.ok) return version;
  const old = bundler.command === 'vite' ? VITE_PLUGIN : WEBPACK_LOADER;
  if (!findDeclared(manifest, old))
    return ok({ tool: bundler.title, isComplete: addFirstPlugin(survey, bundler), replaced: [] });
  draft.addToDo(
    `No config was found that names ${old}. Where it is set up, put the plugin of ${UNPLUGIN}/${bundler.command} ` +
      'in its place. If it is not in use, remove it from package.json.',
  );
  return ok({ tool: old, isComplete: false, replaced: [] });
}

export function swapPlugins(survey: Survey, scripts: TextFile[]): Result<Swapped> {
  const configs = scripts.filter(({ path }) => !/\.d\.[cm]?ts$/.test(path));
  const vite = configsWith(configs, patternOf(VITE_PLUGIN));
  const webpack = configsWith(configs, ANY_ELM_LOADER);
  const tools = [...(vite.length > 0 ? [VITE_PLUGIN] : []), ...(webpack.length > 0 ? [WEBPACK_LOADER] : [])];
  if (tools.length === 0 && configsWith(configs, OUR_PLUGIN).length === 0) return addToBundler(survey);

  const version = webpack.length > 0 ? checkWebpackVersion(survey) : ok(undefined);
  if (!version.ok) return version;
  const isViteDone = swapVitePlugin(survey, vite);
  const isWebpackDone = webpack.length === 0 || swapLoaders(survey, configs, webpack);
  return ok({
    tool: tools.join(' and ') || UNPLUGIN,
    isComplete: isViteDone && isWebpackDone,
    replaced: [...(isViteDone ? [VITE_PLUGIN] : []), ...(isWebpackDone ? ELM_LOADERS : [])],
  });
}
