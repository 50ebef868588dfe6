import type { UnpluginOptions } from 'unplugin';
import type { Environment, Plugin } from 'vite';
import {
  ElmModules,
  getOrAdd,
  isStylesheet,
  pathOf,
  MAY_CONCERN_ELM,
  type Request,
} from '@elm-parcel/modules';
import { ask, Build, findRequest, resolvedAs, type PluginContext } from '../rollup/hooks.js';
import { checkAccess } from './access.js';
import type { ViteOptions } from './options.js';
import { prerenderPages } from './prerender.js';
import { Serving } from './serving.js';
import { settingsOf } from './settings.js';
import { ignoringCaches } from './watching.js';

type CacheKeyOf = (module: { id: string }) => false | undefined;

/** Vitest can keep modules on disk, and knows one by its own file alone. Ours depend on many. */
const FOR_VITEST: object = {
  configureVitest(context: Record<string, ((keyOf: CacheKeyOf) => void) | undefined>): void {
    const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    define?.(({ id }) => (MAY_CONCERN_ELM.test(id) ? false : undefined));
  },
};

/** Vite's ids have forward slashes on Windows too. */
const asId = (path: string): string => path.replaceAll('\\', '/');

/** The id of Vite's own module for a file, if it has one. */
async function resolveFile(
  context: PluginContext,
  modules: ElmModules,
  request: Request,
): Promise<string | undefined> {
  const { kind, file, text } = request;
  if (kind === 'stylesheet') return pathOf(request) === file ? asId(file) : undefined;
  if (!modules.isBundlersFile(request)) return undefined;
  if (kind === 'tag') return (await ask(context, text, asId(file)))?.id;
  if (kind === 'bundle-text') return `${asId(file)}?inline`;
  // A query is for some plugin, such as one that scales images.
  if (text) return asId(file) + text;
  // Only without `?url` does the URL change after an edit, which makes the page fetch the file again.
  if (context.environment.config.assetsInclude(file)) return `${asId(file)}?no-inline`;
  return `${asId(file)}?url${isStylesheet(file) ? '' : '&no-inline'}`;
}

/** `another` makes the same plugin anew, since each worker is built by plugins of its own. */
export function vitePlugin(options: ViteOptions = {}, another: () => Plugin): UnpluginOptions {
  const runs = new Map<Environment, Build | Serving>();
  const open = (environment: Environment): ElmModules => new ElmModules(settingsOf(environment, options));
  const runOf = (environment: Environment): Build | Serving =>
    getOrAdd(runs, environment, () => new Build(open(environment)));
  const close = (environment: Environment): void => {
    runs.get(environment)?.close();
    runs.delete(environment);
  };

  const hooks: Omit<Plugin, 'name'> = {
    config: (config) => ({ server: ignoringCaches(config), worker: { plugins: () => [another()] } }),
    configResolved({ environments }) {
      if (!environments) throw new Error('unplugin-elm needs Vite 7 or later.');
    },
    configureServer(server) {
      for (const environment of Object.values(server.environments))
        runs.set(environment, new Serving(open(environment), environment, server));
    },
    buildStart() {
      const run = runOf(this.environment);
      if (run instanceof Build) run.start(this);
    },
    resolveId: {
      filter: { id: MAY_CONCERN_ELM },
      async handler(specifier, importer, details) {
        // The search for packages to bundle ahead has nothing to find in Elm.
        if ('scan' in details && details.scan) return specifier;
        const { modules } = runOf(this.environment);
        const request = await findRequest(this, modules, specifier, importer, details);
        if (!request) return undefined;
        if (this.environment.mode === 'dev')
          checkAccess(modules, this.environment, request, [specifier, importer]);
        return (await resolveFile(this, modules, request)) ?? resolvedAs(asId(modules.idOf(request)));
      },
    },
    load: {
      filter: { id: MAY_CONCERN_ELM },
      handler(id) {
        const run = runOf(this.environment);
        const request = run.modules.requestOf(id);
        return request && run.load(this, request, id);
      },
    },
    hotUpdate: {
      // Before plugins that reload the page for a file that no module depends on, as Tailwind's does.
      order: 'pre',
      handler(update) {
        const run = runs.get(this.environment);
        return run instanceof Serving ? run.update(update) : undefined;
      },
    },
    buildEnd() {
      runs.get(this.environment)?.modules.endBuild();
    },
    generateBundle({ format }, bundle) {
      const run = runs.get(this.environment);
      if (run instanceof Build) run.finishOutput(this, format, bundle);
    },
    writeBundle: {
      // After other plugins have added their files, and before those that list all files as the bundle closes.
      order: 'post',
      sequential: true,
      handler(_output, bundle) {
        return prerenderPages(
          this,
          this.environment.config,
          runOf(this.environment).modules,
          Object.keys(bundle),
        );
      },
    },
    closeBundle() {
      if (this.environment.mode === 'dev' || !this.meta.watchMode) close(this.environment);
    },
    closeWatcher: () => [...runs.keys()].forEach(close),
  };
  return { name: 'elm', enforce: 'pre', vite: { ...hooks, ...FOR_VITEST } };
}
