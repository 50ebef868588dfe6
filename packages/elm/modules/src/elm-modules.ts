import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import {
  hash,
  openWorkspace,
  type FilePath,
  type Help,
  type Printed,
  type Problem,
  type Workspace,
} from '@elm-parcel/workspace';
import { Answers } from './answers';
import type { Answer, Context, Settings } from './context';
import { describeBundler } from './description';
import { isBundlersFile, loadContents, loadStylesheet, printClass } from './files';
import { importOfFoundFile, loadImport, packageFolderOf, resolveImport } from './imports';
import { printInner } from './inner';
import { plainModule, type LoadHelp, type Module } from './module';
import { Packs } from './packs';
import { pathOf, queryOf, readRequest, type Request } from './requests';
import { Served } from './served';
import { Signal } from './signal';
import { warningsOfUnmetOptions } from './unmet-options';

/** The Elm modules of one target of one bundler, from its first build to its last. */
export class ElmModules implements Context {
  readonly root: FilePath;
  readonly workspace: Workspace;
  readonly served: Served;
  readonly #answers: Answers;
  readonly #packs = new Packs();
  /** Under hot reload, by id. */
  readonly #lastGood = new Map<string, Printed>();
  /** The warnings of this build. Every import looks at the options, and each would repeat those about them. */
  readonly #warned = new Set<string>();
  readonly #issued = new Set<string>();
  #signal: Signal | undefined;

  constructor(readonly settings: Settings) {
    const { folder, options, env } = settings;
    this.root = packageFolderOf(realpathSync(folder));
    const bundler = describeBundler(settings, this.specifierOf);
    this.workspace = openWorkspace({ root: this.root, options, bundler, env });
    this.served = new Served(this.workspace);
    this.#answers = new Answers((watch) => this.workspace.isCurrent(watch));
  }

  /** It looks relative, since a library's configuration often leaves every other import out of the bundle. */
  readonly specifierOf = (request: Request): string => {
    this.issue(request);
    return `./module.elm${queryOf(this.root, request)}`;
  };

  /** Whether some import has led to it. Anyone who can reach a bundler's server can make up other ids. */
  isIssued(request: Request): boolean {
    return request.kind === 'pack' || this.#issued.has(this.#keyOf(request));
  }

  idOf(request: Request): string {
    return pathOf(request) + queryOf(this.root, request);
  }

  /** Nothing if the import is none of ours. */
  async resolve(specifier: string, importer: FilePath, help: Help): Promise<Request | undefined> {
    return readRequest(this.root, specifier) ?? resolveImport(this.workspace, specifier, importer, help);
  }

  /** What a module that the bundler is about to load stands for. Nothing if it is none of ours. */
  requestOf(id: string): Request | undefined {
    return readRequest(this.root, id) ?? importOfFoundFile(this.root, id);
  }

  /** Whether the adapter must lead this request to one of the bundler's own modules, and not load it. */
  isBundlersFile(request: Request): boolean {
    return isBundlersFile(request, this.settings);
  }

  /** With `isWatching`, the bundler's watcher is told of the changes that it would miss. */
  startBuild({ isWatching }: { isWatching: boolean }): void {
    this.#answers.startBuild();
    this.#warned.clear();
    if (isWatching) this.#signal ??= new Signal(this.served);
    this.#signal?.startBuild();
  }

  endBuild(): void {
    this.#signal?.endBuild();
  }

  close(): void {
    this.#signal?.close();
    this.workspace.close();
  }

  /** `id` is the one under which `served` knows the module. */
  async load(request: Request, help: LoadHelp, id = this.idOf(request)): Promise<Module> {
    const constant = this.#printConstant(request);
    if (constant) return plainModule(constant, this.root);

    const isInner = request.kind === 'inner';
    const whole: Request = isInner ? { ...request, kind: 'main', name: undefined } : request;
    const answer = await this.#answers.get(this.idOf(whole), () => this.#answer(whole, help));
    this.served.note(id, answer.watch);
    const found = {
      warnings: answer.warnings.filter((warning) => this.#isNew(warning)),
      watchFiles: [...new Set(answer.watch.files), ...(this.#signal ? [this.#signal.file] : [])],
    };
    if (!answer.ok) {
      const problems = isInner ? [] : answer.problems;
      return { ...plainModule(this.#lastGood.get(id) ?? { code: '' }, this.root), ...found, problems };
    }
    const printed = isInner ? printInner(this, request, answer.value, help) : answer.value.main;
    if (this.settings.hot) this.#lastGood.set(id, printed);
    const copies = isInner ? [] : (answer.value.files ?? []);
    found.watchFiles.push(...copies.map(({ from }) => from));
    return { ...plainModule(printed, this.root), ...found, copies, leadsTo: answer.value.leadsTo };
  }

  /** The modules whose code follows from their ids. */
  #printConstant(request: Request): Printed | undefined {
    if (request.kind === 'class') return { code: printClass(this, request) };
    if (request.kind === 'page') return { code: readFileSync(join(__dirname, 'page.mjs'), 'utf8') };
    if (request.kind !== 'pack') return undefined;
    const pack = this.#packs.get(request.text);
    if (!pack) throw new Error('This Elm code belongs to a build that has been replaced. Reload the page.');
    return pack;
  }

  #answer(request: Request, help: Help): Promise<Answer> {
    if (request.kind === 'import') return loadImport(this, request, help);
    if (request.kind === 'main') return this.#compile(request, help);
    if (request.kind === 'stylesheet') return loadStylesheet(this, request);
    return loadContents(this, request, help);
  }

  async #compile(request: Request, help: Help): Promise<Answer> {
    const { target, hot } = this.settings;
    const id = { file: request.file, query: request.text };
    const key = hash(queryOf(this.root, request));
    const answer = await this.#packs.keep(key, (hasPack) =>
      this.workspace.load(id, { ...target, ...help, key, hotReloads: !!hot, bindsImports: true, hasPack }),
    );
    if (answer.ok && answer.value.form === 'parts') {
      // Each save must reach the page, also one that changes no code, since a page that has crashed waits for it.
      answer.value.main.code += `// ${hash(answer.watch.versions.join())}\n`;
    }
    answer.warnings.push(...warningsOfUnmetOptions(this, request));
    return answer;
  }

  #keyOf(request: Request): string {
    return queryOf(this.root, { ...request, name: undefined });
  }

  /** Packs come and go with each edit, and only those that are kept can be loaded. */
  issue(request: Request): void {
    if (request.kind !== 'pack') this.#issued.add(this.#keyOf(request));
  }

  #isNew(warning: Problem): boolean {
    const key = JSON.stringify(warning);
    return !this.#warned.has(key) && !!this.#warned.add(key);
  }
}
