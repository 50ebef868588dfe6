// What the contract suite needs from a bundler. Nothing here belongs to one bundler.
import type { Page } from 'playwright-core';
import type { Folder } from '../support/folder';

/** What some bundlers cannot do. A test that needs one of these skips for a bundler that lacks it. */
export type Ability =
  /** It has a development server. */
  | 'serving'
  | 'hot reload'
  /** A page goes on getting updates after a `beforeunload` handler has kept it from leaving. */
  | 'cancelled reloads'
  /** Its server shows errors over the page. */
  | 'overlay'
  | 'CSS modules'
  /** It puts code that pages share into files of its own. */
  | 'splitting'
  /** It copies shared code that is too small to be worth a request. */
  | 'a smallest chunk'
  | 'lazy modules'
  | 'prerendering'
  /** It writes no file that only unused code imports. */
  | 'dropping files'
  /** It follows `new Worker(new URL(...))`. */
  | 'web workers'
  /** It follows `require` in a project's own scripts. */
  | 'require'
  /** It can bundle a script, and give the result to `bundle-text:`. */
  | 'bundles as text';

/**
 * A build writes to dist/, and leaves the files that are there already. src/a/b.html becomes dist/a/b.html, and the
 * entry src/b.js becomes dist/b.js. Other files lie directly in dist/, as name.hash.extension. The name of a class
 * in a CSS module ends in `_` and the name that it was written with.
 */
export interface BuildOptions {
  /** A page by default. Node gets CommonJS, with the packages bundled in. */
  platform?: 'page' | 'node';
  /** Pages or scripts. By default src/index.html, or for Node src/index.js. */
  entries?: string[];
  /** By default a single build is for production, which minifies, and the others are for development. */
  mode?: 'development' | 'production';
  env?: Record<string, string | undefined>;
  /** Import names, and the file or folder of the project that each stands for. */
  aliases?: Record<string, string>;
  /** Where pages look for the files of dist/. It is / by default. */
  basePath?: string;
  /** They are written by default. */
  hasSourceMaps?: boolean;
  /** The bytes of shared code that are worth a file of their own. */
  smallestSharedChunk?: number;
  /** How many threads share the work, if the bundler has any. */
  threads?: number;
  /** Where the bundler keeps its cache between runs, if it has one. */
  cacheFolder?: string;
  /** Whether a server is told to drop old hot updates, if it would keep them all by default. */
  dropsOldUpdates?: boolean;
  /** Even in a file that calls `shareProcesses`. */
  hasOwnProcess?: boolean;
}

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Place {
  /** Relative to the project, with forward slashes. */
  file: string;
  /** The first character and the last. A problem with a whole file has none. */
  range?: { start: Position; end: Position };
}

/** An error or a warning. Its texts are plain, with no colours and no escapes. */
export interface Problem {
  message: string;
  places: Place[];
  details?: string;
  hints: string[];
}

export interface Outcome {
  /** Empty after a success. */
  errors: Problem[];
  warnings: Problem[];
  /** What the user was told meanwhile, such as "Compiling Elm...". */
  progress: string[];
}

/** A bundler in a process of its own. The driver ends it with the test. */
export interface Run {
  readonly pid: number;
  /** One for each build that has ended. */
  readonly outcomes: Outcome[];
  /** Whether a build has begun to read the sources, and has not ended. */
  readonly isBuilding: boolean;
  /** What the build that has not ended has told the user so far. */
  readonly progress: string[];
  /** All that the process has printed. A test shows it when it fails. */
  readonly output: string;
  /** Resolves when the process has ended, and has reported everything. */
  readonly ended: Promise<unknown>;
  stop(signal?: NodeJS.Signals): Promise<void>;
  /** The bytes that garbage collections cannot free, in all threads. */
  memory(): Promise<number>;
}

export interface Driver {
  name: string;
  /** For each ability that the bundler lacks, a sentence that says why. */
  lacks: Partial<Record<Ability, string>>;
  /** Gives a project what the bundler needs before it first runs there, with the options of that run. */
  setUp(app: Folder, options: BuildOptions): void;
  /** Lets the runs of this file's projects take turns in a few processes. */
  shareProcesses?(): void;
  /** Starts one build. Unless it is shared, the process then ends by itself. */
  build(app: Folder, options: BuildOptions): Run;
  /** Starts to build, and builds again after each change. */
  watch(app: Folder, options: BuildOptions): Run;
  /** Starts the development server on that port of 127.0.0.1, with hot reload if the bundler has it. */
  serve?(app: Folder, options: BuildOptions, port: number): Run;
  /** The overlay's text as it is laid out, or '' if the page has no overlay. */
  overlayText?(page: Page): Promise<string>;
  /** The statement with which a script accepts its own hot updates. */
  acceptOwnUpdates?: string;
  /** Turns an entry of a source map's `sources` into a path that is relative to the project. */
  fileOfSource(source: string): string;
}
