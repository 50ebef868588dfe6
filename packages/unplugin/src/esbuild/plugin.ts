import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { BuildOptions, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import {
  describeProblems,
  ElmModules,
  MAY_CONCERN_ELM,
  pathOf,
  WITHOUT_SIDE_EFFECTS,
  textOfLine,
  type LoadHelp,
  type Module,
  type Problem,
  type Request,
} from '@elm-parcel/modules';
import type { OptionsWithMode } from '../options.js';
import { Copies } from './copies.js';

/** Marks our own questions to esbuild's resolver, so that we do not answer them. */
const OWN_QUESTION = 'elm';

/** esbuild itself takes a build to be for production if it minifies. */
function modeOf({ define, minify }: BuildOptions): 'development' | 'production' {
  const named = define?.['process.env.NODE_ENV'] ?? process.env.NODE_ENV;
  return minify || named?.includes('production') ? 'production' : 'development';
}

function open(config: BuildOptions, { mode = modeOf(config), ...options }: OptionsWithMode): ElmModules {
  const isForPage = (config.platform ?? 'browser') === 'browser';
  return new ElmModules({
    name: 'esbuild',
    folder: config.absWorkingDir ?? process.cwd(),
    options,
    whyNotLazy: isForPage ? 'it lets no plugin add a script' : undefined,
    whyNotShared:
      !config.splitting && Object.keys(config.entryPoints ?? []).length > 1
        ? '"splitting" is off'
        : undefined,
    target: {
      mode,
      minifies: mode === 'production',
      sourceMaps: !!config.sourcemap,
      lacksArrowFunctions: [config.target].flat().includes('es5'),
      sharesByImports: true,
      isUnattended: !isForPage,
      dropsUnusedModules: config.treeShaking !== false,
    },
  });
}

function toMessage(problem: Problem, file: string, folder: string): PartialMessage {
  const [place] = problem.places ?? [];
  const { line = 1, column = 1 } = place?.range?.start ?? {};
  const lineText = place?.range && textOfLine(place.file, line);
  // Without a place, esbuild would show the import in one of our own modules.
  const location = { file: relative(folder, place?.file ?? file), line, column: column - 1, lineText };
  return { text: describeProblems([problem]), location };
}

function toLoaded(
  { code, map, problems, warnings, watchFiles }: Module,
  file: string,
  folder: string,
): OnLoadResult {
  const mapUrl = map && `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return {
    contents: mapUrl ? `${code}\n//# sourceMappingURL=${mapUrl}` : code,
    errors: problems.map((problem) => toMessage(problem, file, folder)),
    warnings: warnings.map((problem) => toMessage(problem, file, folder)),
    watchFiles,
  };
}

function loadStylesheet({ file }: Request): OnLoadResult {
  if (file.endsWith('.css')) return { contents: readFileSync(file), loader: 'local-css', watchFiles: [file] };
  return {
    errors: [
      {
        text: `Elm code names a class of ${basename(file)}, but esbuild makes CSS modules only of plain CSS.`,
      },
    ],
  };
}

export function setUp(build: PluginBuild, options: OptionsWithMode): void {
  const config = build.initialOptions;
  const modules = open(config, options);
  const { folder } = modules.settings;
  const copies = new Copies(config, folder);
  const help: LoadHelp = {
    async findFile(specifier, importer) {
      const question = { importer, resolveDir: dirname(importer), pluginData: OWN_QUESTION };
      const { path, external } = await build.resolve(specifier, { ...question, kind: 'import-statement' });
      // esbuild ignores case also where the disk does not.
      return !external && existsSync(path) ? path : undefined;
    },
    onProgress: (message) => /^(info|debug|verbose)$/.test(config.logLevel ?? '') && console.error(message),
  };

  build.onStart(() => {
    // A plugin is not told whether esbuild watches.
    modules.startBuild({ isWatching: true });
  });
  build.onEnd((result) => {
    copies.finish(result);
    modules.endBuild();
  });
  build.onDispose(() => modules.close());

  build.onResolve({ filter: MAY_CONCERN_ELM }, async ({ path, importer, resolveDir, pluginData }) => {
    if (pluginData === OWN_QUESTION) return undefined;
    const from = dirname(importer) === resolveDir ? importer : join(resolveDir, 'index.js');
    const request = await modules.resolve(path, from, help);
    if (!request) return undefined;
    if (modules.isBundlersFile(request))
      return { path: request.file, namespace: 'elm-url', sideEffects: false };
    const id = modules.idOf(request);
    const suffix = id.slice(pathOf(request).length);
    return { path: pathOf(request), suffix, sideEffects: !WITHOUT_SIDE_EFFECTS.test(id) };
  });

  build.onLoad({ filter: /./, namespace: 'elm-url' }, ({ path }) => ({
    contents: readFileSync(path),
    loader: 'file',
    watchFiles: [path],
  }));

  build.onLoad({ filter: /\.elm$|\.module\.\w+$/, namespace: 'file' }, async ({ path, suffix }) => {
    const request = modules.requestOf(path + suffix);
    if (!request) return undefined;
    if (request.kind === 'stylesheet') return loadStylesheet(request);
    const module = await modules.load(request, help);
    copies.add(module.copies);
    return toLoaded(module, request.file, folder);
  });
}
