// Rollup and Rolldown.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import type { Rolldown } from 'vite';
import { ElmError, ElmModules, MAY_CONCERN_ELM, type Request } from '@elm-parcel/modules';
import type { OptionsWithMode } from '../options.js';
import { ask, Build, findRequest, resolvedAs, whyNoScriptsIn, type PluginContext } from './hooks.js';

type Config = Rolldown.InputOptions & { output?: Rolldown.OutputOptions | Rolldown.OutputOptions[] };

/** Scripts are asked for while modules load, which is before a plugin is told of the output. */
function whyNotLazy({ output }: Config): string | undefined {
  const outputs = [output ?? []].flat();
  if (outputs.length === 0) return 'its options have no "output" when it starts';
  return whyNoScriptsIn(outputs);
}

function open(
  name: string,
  { mode: given, ...options }: OptionsWithMode,
  config: Config,
  isWatching: boolean,
): Build {
  const { NODE_ENV = isWatching ? 'development' : 'production' } = process.env;
  const mode = given ?? (NODE_ENV === 'production' ? 'production' : 'development');
  const isForPage = config.platform !== 'node';
  const reason = whyNotLazy(config);
  const target = {
    mode,
    minifies: mode === 'production',
    sourceMaps: [config.output ?? { sourcemap: true }].flat().some(({ sourcemap }) => sourcemap),
    dropsUnusedModules: config.treeshake !== false,
    isUnattended: !isForPage,
    fetchesScripts: isForPage && !reason,
  };
  const folder = config.cwd ?? process.cwd();
  return new Build(
    new ElmModules({ name, folder, options, target, whyNotLazy: isForPage ? reason : undefined }),
  );
}

/** Neither has CSS modules of its own, but a plugin may bring them. */
async function resolveStylesheet(context: PluginContext, name: string, { file }: Request): Promise<string> {
  const resolved = file.includes('.module.') ? await ask(context, file, file) : undefined;
  const loaded = resolved && (await context.load({ id: resolved.id }).catch(() => undefined));
  if (resolved && loaded?.exports.length) return resolved.id;
  throw new ElmError([
    {
      tag: 'file-reference',
      message: `Elm code names a class of ${basename(file)}, but ${name} has no CSS modules.`,
      places: [{ file }],
      hints: ['Add a plugin that makes CSS modules, and give the file a name that ends in ".module.css".'],
    },
  ]);
}

export function rollupPlugin(name: 'Rollup' | 'Rolldown', options: OptionsWithMode = {}): UnpluginOptions {
  let config: Config = {};
  let kept: Build | undefined;
  const buildOf = ({ meta }: Pick<PluginContext, 'meta'>): Build =>
    (kept ??= open(name, options, config, meta.watchMode));
  const close = (): void => {
    kept?.close();
    kept = undefined;
  };

  const hooks: Omit<Rolldown.Plugin, 'name'> = {
    options(given) {
      config = given;
    },
    buildStart() {
      buildOf(this).start(this);
    },
    resolveId: {
      // Before a resolver that would take the query for a part of the file's name.
      order: 'pre',
      filter: { id: MAY_CONCERN_ELM },
      async handler(specifier, importer, details) {
        const { modules } = buildOf(this);
        const request = await findRequest(this, modules, specifier, importer, details);
        if (request?.kind === 'stylesheet') return resolveStylesheet(this, name, request);
        return request && resolvedAs(modules.idOf(request));
      },
    },
    load: {
      filter: { id: MAY_CONCERN_ELM },
      handler(id) {
        const build = buildOf(this);
        const request = build.modules.requestOf(id);
        if (!request || !build.modules.isBundlersFile(request)) return request && build.load(this, request);
        const { file } = request;
        this.addWatchFile(file);
        const reference = this.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) });
        return { code: `export default import.meta.ROLLUP_FILE_URL_${reference};`, moduleSideEffects: false };
      },
    },
    buildEnd: () => kept?.modules.endBuild(),
    generateBundle({ format }, bundle) {
      kept?.finishOutput(this, format, bundle);
    },
    closeBundle() {
      if (!this.meta.watchMode) close();
    },
    closeWatcher: close,
  };
  return { name: 'elm', rollup: hooks, rolldown: hooks };
}
