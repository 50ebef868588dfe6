// jsdom runs no ES modules, so Node's do.
import { SourceTextModule, type Context, type Module } from 'node:vm';
import { readBuilt, type BuiltFile } from './files';
import type { Job } from './job';

/** Where an inline script starts in its page. Both count from 0. */
export interface Offsets {
  lineOffset?: number;
  columnOffset?: number;
}

const compiled = new WeakMap<BuiltFile, Buffer>();

/** Thrown for a module that only a network could give. */
class Unavailable extends Error {}

export class Modules {
  readonly #byUrl = new Map<string, Module>();
  readonly #importMap = new Map<string, string>();
  /** Node cannot link two modules at once if they share an import. */
  #linking: Promise<unknown> = Promise.resolve();

  constructor(
    readonly job: Job,
    readonly context: Context,
    /** Told of each URL, and of whether it is there. */
    readonly onRequest: (url: string, isThere: boolean) => void,
  ) {}

  addImportMap(json: string, base: string): void {
    const { imports = {} } = JSON.parse(json) as { imports?: Record<string, string> };
    for (const [name, url] of Object.entries(imports))
      this.#importMap.set(asUrl(name, base) ?? name, new URL(url, base).href);
  }

  resolve(specifier: string, base: string): string {
    const url = asUrl(specifier, base);
    const name = url ?? specifier;
    const [folder, target] =
      [...this.#importMap].findLast(([key]) => key.endsWith('/') && name.startsWith(key)) ?? [];
    const resolved = this.#importMap.get(name) ?? (folder ? target + name.slice(folder.length) : url);
    if (resolved === undefined) throw new TypeError(`No import map has "${specifier}".`);
    return resolved;
  }

  /** If a module cannot be had, this waits for ever, as on a network that is slow. */
  import(specifier: string, base: string): Promise<Module> {
    return this.#run(() => this.#moduleAt(this.resolve(specifier, base)));
  }

  runInline(code: string, url: string, offsets: Offsets): Promise<Module> {
    return this.#run(() => this.#create(code, url, offsets));
  }

  async #run(find: () => Module): Promise<Module> {
    const linked = this.#linking.then(async () => {
      const module = find();
      if (module.status === 'unlinked')
        await module.link((specifier, { identifier }) => this.#moduleAt(this.resolve(specifier, identifier)));
      return module;
    });
    this.#linking = linked.catch(() => {});
    const module = await linked.catch((error: unknown) => {
      if (error instanceof Unavailable) return new Promise<never>(() => {});
      throw error;
    });
    await module.evaluate();
    return module;
  }

  #moduleAt(url: string): Module {
    const known = this.#byUrl.get(url);
    if (known) return known;
    const file = readBuilt(this.job, url);
    this.onRequest(url, !!file);
    if (!file) throw new Unavailable();
    const module = this.#create(file.text, url, { cachedData: compiled.get(file) });
    // In Node 20, `import()` fails in a module that was made from compiled code.
    if (!compiled.has(file) && !/\bimport\s*\(/.test(file.text))
      compiled.set(file, (module as Module & { createCachedData(): Buffer }).createCachedData());
    this.#byUrl.set(url, module);
    return module;
  }

  #create(code: string, url: string, options: Offsets & { cachedData?: Buffer }): Module {
    return new SourceTextModule(code, {
      ...options,
      identifier: url,
      context: this.context,
      initializeImportMeta: (meta) =>
        Object.assign(meta, { url, resolve: (specifier: string) => this.resolve(specifier, url) }),
      importModuleDynamically: (specifier: string) => this.import(specifier, url),
    });
  }
}

/** Nothing for a bare name. */
function asUrl(specifier: string, base: string): string | undefined {
  return /^\.{0,2}\//.test(specifier) || URL.canParse(specifier) ? new URL(specifier, base).href : undefined;
}
