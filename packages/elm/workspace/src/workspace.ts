import { join } from 'node:path';
import type { CacheChange, ToolsHome } from '@elm-parcel/core';
import {
  hash,
  Inputs,
  isAsObserved,
  Memory,
  ok,
  ReadFiles,
  type FilePath,
  type FileSystem,
  type Host,
  type Lookup,
  type Observed,
  type Place,
  type Result,
  type TextFile,
  type Versions,
} from '@elm-parcel/core/base';
import type { SizeSettings } from '@elm-parcel/core/size';
import { findOptions, isServedUrl, type Options } from '@elm-parcel/core/source';
import type { Site } from '@elm-parcel/prerender';
import type { Upkeep } from './building';
import { nameOf, type Bundler, type ModuleId } from './bundler';
import { startCall, type Findings, type Help } from './call';
import { generateIfMissing } from './framework';
import { building, prerendering, sizing } from './late';
import type { Loaded } from './loaded';
import { resolveImport, resolvePaths, type ElmImport, type ImportDetails, type Resolved } from './resolve';
import type { Sizes } from './sizing';
import type { Target } from './target';

export interface WorkspaceSettings {
  /** The app's folder, as a real path. A leading `/` in a user's path stands for it. */
  root: FilePath;
  /** As under "parcel-elm" in package.json, with paths relative to the root. Each wins over the one there. */
  options?: object;
  /** Without one, `load` gives a single module that imports nothing. */
  bundler?: Bundler;
  /** By default, that of this process. */
  env?: Readonly<Record<string, string | undefined>>;
  /** For reading. The compiler itself always reads the real disk. */
  fs?: FileSystem;
}

/** A file is let go when it has not been read for this many calls, or twice as many at most. */
const CALLS_BETWEEN_SWEEPS = 500;

/** Options are checked as JSON text, since each of their problems has a place. */
function asFile(root: FilePath, options: object): TextFile {
  const path = join(root, 'the given options');
  const text = JSON.stringify(options, null, 2);
  return { path, realPath: path, text, encoding: 'UTF-8', hash: hash(text), mtimeMs: 0 };
}

/**
 * The way into core. It owns all that is kept between builds, and its answers are plain data. Calls may overlap.
 * An expected failure is an answer too, so a call rejects only for a bug, or after `close`.
 */
export class Workspace {
  readonly #memory = new Memory();
  readonly #bundler: Bundler | undefined;
  /** Each call gets a fresh recorder in place of this one. */
  readonly #lookup: Lookup;
  #runningCalls = 0;
  #callsSinceSweep = 0;
  #isClosed = false;

  constructor({ root, options, bundler, env, fs }: WorkspaceSettings) {
    this.#bundler = bundler;
    const givenOptions = options && asFile(root, options);
    this.#lookup = { inputs: new Inputs(fs, env, this.#memory), root, givenOptions };
  }

  /** Gives one id for every spelling of the same import. */
  resolve(
    specifier: string,
    importer: FilePath,
    details: ImportDetails & Help = {},
  ): Promise<Resolved & Findings> {
    const bundlerName = nameOf(this.#bundler);
    return this.#call(details, (host) =>
      resolveImport(host, specifier, importer, { ...details, bundlerName }),
    );
  }

  /** What an import of these paths or globs, together, would give. They are relative to the root. */
  resolvePaths(paths: string[]): Promise<Result<ElmImport> & Findings> {
    return this.#call({}, (host) => resolvePaths(host, paths));
  }

  /**
   * Builds the modules of an id that any workspace has resolved. An id from elsewhere, as from a resolver that found
   * an Elm file behind an alias, gives a module that imports that file again, with that query.
   */
  load(id: ModuleId, target: Target & Help): Promise<Result<Loaded> & Findings> {
    return this.#call(target, (host) => building().load(host, this.#bundler, id, target));
  }

  /** For an adapter that needs a file's text, and must watch it as it watches the rest. */
  read(file: FilePath): Promise<{ text: string | undefined } & Findings> {
    return this.#call({}, async ({ inputs }) => ({ text: inputs.read(file)?.text }));
  }

  /** Whether a URL in a page or a stylesheet must stay as it is written. Without a framework there is no answer. */
  isServedUrl(url: string, importer: FilePath, place?: Place): Promise<{ isServed?: boolean } & Findings> {
    return this.#call({}, async (host) => ({ isServed: isServedUrl(host, url, importer, place) }));
  }

  /** Writes the TypeScript declarations of these paths or globs. With none, those of every main. */
  updateDeclarations(paths: string[], how: { isDryRun?: boolean } & Help = {}): Promise<Upkeep & Findings> {
    return this.#call(how, async (host) => {
      const generated = await generateIfMissing(host, host.root);
      if (!generated.ok) return { written: [], removed: [], problems: generated.problems };
      return building().updateDeclarations(host, paths, !!how.isDryRun);
    });
  }

  /** Writes the modules that the "generate" option describes. `load` does that by itself. */
  updateGeneratedModules(how: { isDryRun?: boolean } & Help = {}): Promise<Upkeep & Findings> {
    return this.#call(how, (host) => building().updateGeneratedModules(host, !!how.isDryRun));
  }

  /** Prepares the ELM_HOME in which other tools see the packages of the "packages" option. */
  updateToolsHome(help: Help = {}): Promise<Result<ToolsHome> & Findings> {
    return this.#call(help, (host) => building().forTools().updateToolsHome(host));
  }

  /** Elm trusts what those tools have cached in elm-stuff, whichever ELM_HOME it was made from. */
  changeToolsCaches(home: ToolsHome, change: CacheChange): void {
    building().forTools().changeToolsCaches(home, change);
  }

  /** What a production build of these paths or globs, together, ships. With none, that of each main or group. */
  measure(paths: string[], settings: SizeSettings & Help): Promise<Sizes & Findings> {
    return this.#call(settings, (host) => sizing().measureAll(host, paths, settings));
  }

  /** Writes the pages that the options nearest to `directory` ask for, into a production build that is on the disk. */
  prerender(site: Site, directory: FilePath, help: Help = {}): Promise<Result<null> & Findings> {
    return this.#call(help, async (host) => {
      const options = findOptions(host, directory);
      // A build with Elm in it has reported wrong options already.
      return options.ok ? prerendering().prerenderSite(host, site, options.value) : ok(null);
    });
  }

  /** Whether the root's options name lazy modules, for a bundler that must prepare for them before it builds. */
  hasLazyModules(): boolean {
    return !!this.#rootOptions()?.lazy?.length;
  }

  /** Whether the root's options name pages to prerender, for a bundler that cannot. */
  hasPagesToPrerender(): boolean {
    const { urls, script } = this.#rootOptions()?.prerender ?? {};
    return !!(script ?? urls?.length);
  }

  /** Whether the disk still is as an answer's `watch` found it. Calls at one moment can share `seen`. */
  isCurrent(watch: Observed, seen?: Versions): boolean {
    return isAsObserved(this.#lookup.inputs, watch, seen);
  }

  /** Lets go of all that was kept, and ends our processes. Calls that are running finish first. */
  close(): void {
    this.#isClosed = true;
    this.#tidyIfIdle();
  }

  #rootOptions(): Options | undefined {
    const options = findOptions({ ...this.#lookup, inputs: this.#lookup.inputs.fresh() }, this.#lookup.root);
    return options.ok ? options.value : undefined;
  }

  async #call<Answer extends object>(
    help: Help,
    work: (host: Host) => Promise<Answer>,
  ): Promise<Answer & Findings> {
    if (this.#isClosed) throw new Error('The workspace is closed.');
    const { host, findings } = startCall({ ...this.#lookup, inputs: this.#lookup.inputs.fresh() }, help);
    this.#runningCalls++;
    this.#callsSinceSweep++;
    try {
      return { ...(await work(host)), ...findings() };
    } finally {
      this.#runningCalls--;
      this.#tidyIfIdle();
    }
  }

  #tidyIfIdle(): void {
    if (this.#runningCalls > 0) return;
    if (this.#isClosed) {
      this.#memory.clear();
    } else if (this.#callsSinceSweep >= CALLS_BETWEEN_SWEEPS) {
      this.#callsSinceSweep = 0;
      this.#memory.of(ReadFiles).forgetUnread();
    }
  }
}

export function openWorkspace(settings: WorkspaceSettings): Workspace {
  return new Workspace(settings);
}
