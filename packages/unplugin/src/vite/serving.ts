// One environment of Vite's server. That has no builds: it loads a module when it is asked for one.
import { resolve } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, Rolldown, ViteDevServer } from 'vite';
import { hash, Poller, type ElmModules, type Module, type Request } from '@elm-parcel/modules';
import { helpFrom, toLoaded, type PluginContext } from '../rollup/hooks.js';
import { CopiedFiles } from './copied-files.js';
import { HotUpdates, type Outdated } from './hot-updates.js';
import { UpdateFetches } from './update-fetches.js';

/** A module that Vite has loaded. */
interface Given {
  id: string;
  request: Request;
  context: PluginContext;
  /** Of the last code that was good. */
  digest?: string;
}

export class Serving {
  /** By Vite's ids. Two can stand for one request, as when an alias leads to a file that is also imported by its path. */
  readonly #given = new Map<string, Given>();
  readonly #poller = new Poller(() => this.#announceChanges());
  readonly #copies: CopiedFiles;
  readonly #hotUpdates: HotUpdates | undefined;
  readonly #updateFetches: UpdateFetches | undefined;

  constructor(
    readonly modules: ElmModules,
    readonly environment: DevEnvironment,
    readonly server: ViteDevServer,
  ) {
    this.#copies = new CopiedFiles(server);
    this.#hotUpdates = modules.settings.hot && new HotUpdates(environment);
    this.#updateFetches = modules.settings.hot && new UpdateFetches(server);
    this.#poller.start();
    // Without hot updates, as under Vitest, `update` is never called.
    if (server.config.server.hmr === false)
      server.watcher.on('all', (_, file) => modules.served.dependsOn(file) && this.#announceChanges());
  }

  close(): void {
    this.#poller.stop();
    this.modules.close();
  }

  async load(context: PluginContext, request: Request, id: string): Promise<Rolldown.SourceDescription> {
    const before = this.#given.get(id)?.digest;
    const given: Given = { id, request, context, digest: before };
    const module = await this.#load(given);
    const node = this.environment.moduleGraph.getModuleById(id);
    if (module.problems.length > 0) {
      // A save has broken the code while its update was on the way. The page runs on, and gets it with the next.
      if (node && this.#updateFetches?.areAllThatWaitFor(id)) this.#hotUpdates?.add(node);
      else this.#hotUpdates?.noteRefusal();
    }
    // One page has asked between a save and its update. The others must still hear of it.
    if (before && before !== given.digest && node?.file && this.#hotUpdates) {
      this.#hotUpdates.add(node);
      this.server.watcher.emit('change', node.file);
    }
    // Without a map, Vite makes one, and the page's own code can be stepped through.
    return { ...toLoaded(context, module), map: module.map };
  }

  /** The modules to update after a change to a file, given those that Vite knows to depend on it. */
  async update({ file, modules: known }: HotUpdateOptions): Promise<EnvironmentModuleNode[] | undefined> {
    const others = known.filter(({ id }) => !id || !this.modules.requestOf(id));
    if (others.length === known.length && !this.modules.served.dependsOn(resolve(file))) return undefined;
    const outdated = this.#takeOutdated();
    return this.#hotUpdates?.prepare(outdated, others) ?? [...others, ...outdated.map(({ node }) => node)];
  }

  async #load(given: Given): Promise<Module> {
    const { request, context } = given;
    this.modules.startBuild({ isWatching: false });
    const module = await this.modules.load(request, helpFrom(context), given.id);
    // An import's code also changes while an editor has emptied the file to save it, which must not reload the page.
    if (module.problems.length === 0) given.digest = hash(module.leadsTo ?? module.code);
    if (module.watchFiles.length > 0) this.#given.set(given.id, given);
    this.#copies.add(module.copies);
    return module;
  }

  /** Has Vite forget the modules whose inputs have changed. */
  #takeOutdated(): Outdated[] {
    const { moduleGraph } = this.environment;
    return this.modules.served.findOutdated().flatMap((id) => {
      this.modules.served.forget(id);
      const [given, node] = [this.#given.get(id), moduleGraph.getModuleById(id)];
      if (!given || !node) return [];
      moduleGraph.invalidateModule(node);
      const reload: Outdated['reload'] = async () => {
        const before = given.digest;
        const module = await this.#load(given);
        return { ...module, hasChanged: given.digest !== before };
      };
      return [{ node, isImport: given.request.kind === 'import', reload }];
    });
  }

  /** Tells Vite, and with it Vitest, of a change to the file of each outdated module. */
  #announceChanges(): void {
    const ids = this.modules.served.findOutdated();
    if (this.server.config.server.hmr === false) this.#takeOutdated();
    const files = ids.flatMap((id) => this.environment.moduleGraph.getModuleById(id)?.file ?? []);
    for (const file of new Set(files)) this.server.watcher.emit('change', file);
  }
}
