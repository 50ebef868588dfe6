import type { Compiler, LoaderContext } from 'webpack';
import { ElmModules, getOrAdd } from '@elm-parcel/modules';
import type { Options } from '../options.js';
import { HOT } from './hot.js';

const WORKER_LAYER = 'elm-worker';

/** The Elm modules of one compiler. A page and its workers need their own if the page's are lazy. */
export class Targets {
  readonly #opened = new Map<string, ElmModules>();

  constructor(
    readonly name: string,
    readonly compiler: Compiler,
    readonly options: Options,
  ) {
    const { mode, module, experiments } = compiler.options;
    if (mode === 'development' || !this.#open({}).workspace.hasLazyModules()) return;
    module.rules.push({ dependency: 'worker', layer: WORKER_LAYER });
    // Older releases of webpack have layers only as an experiment.
    if (name === 'webpack') Object.assign(experiments, { layers: true });
  }

  /** Imports lead to the same ids for every target. */
  get forResolving(): ElmModules {
    return this.#get({});
  }

  of({ hot, sourceMap, target, _module }: LoaderContext<unknown>): ElmModules {
    const hasDocument = target === 'web' && this.compiler.options.output.environment?.document !== false;
    return this.#get({
      hot,
      sourceMap,
      isAttended: target === 'web',
      isPage: hasDocument && _module?.layer !== WORKER_LAYER,
    });
  }

  startBuild(): void {
    for (const modules of this.#opened.values()) modules.startBuild({ isWatching: this.compiler.watchMode });
  }

  endBuild(): void {
    for (const modules of this.#opened.values()) modules.endBuild();
  }

  close(): void {
    for (const modules of this.#opened.values()) modules.close();
    this.#opened.clear();
  }

  #get(use: Use): ElmModules {
    return getOrAdd(this.#opened, JSON.stringify(use), () => {
      const modules = this.#open(use);
      modules.startBuild({ isWatching: this.compiler.watchMode });
      return modules;
    });
  }

  #open({ hot, sourceMap, isAttended, isPage }: Use): ElmModules {
    const { mode = 'production', context = process.cwd(), output, optimization } = this.compiler.options;
    return new ElmModules({
      name: this.name,
      folder: context,
      options: this.options,
      hot: hot && isAttended ? HOT : undefined,
      target: {
        mode: mode === 'development' ? mode : 'production',
        minifies: mode === 'production',
        sourceMaps: sourceMap,
        lacksArrowFunctions: output.environment?.arrowFunction === false,
        isUnattended: !isAttended,
        dropsUnusedModules: optimization.sideEffects === true,
        fetchesScripts: isPage,
      },
    });
  }
}

interface Use {
  hot?: boolean;
  sourceMap?: boolean;
  isAttended?: boolean;
  isPage?: boolean;
}
