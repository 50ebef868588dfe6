import type { GeneratedFile, Host, Result } from '../base';
import type { Copy } from '../source';
import type { Built } from './built';
import { printChunks, type PrintedChunks } from './chunks/chunks';
import type { Style } from './enclose';
import { printLazyChunks, type PrintedLazyChunk } from './lazy-chunks';
import { printModule, printScript } from './module';
import { printParts, type PartsWiring, type PrintedParts } from './parts/entry';
import type { Printed } from './print';
import { SourceLocator } from './source-locator';
import { declarationFiles } from './typescript/declaration-files';

export interface PrintOptions extends Omit<Style, 'locator'> {
  sourceMap: boolean;
}

/** Prints a finished build, in the form that its host needs. */
export class Printer {
  readonly #host: Host;
  readonly #built: Built;

  constructor(host: Host, built: Built) {
    this.#host = host;
    this.#built = built;
  }

  /** The files that generators want in the output folder. */
  get copies(): Copy[] {
    return this.#built.copies;
  }

  get isLibrary(): boolean {
    return this.#built.libraryExports !== undefined;
  }

  /** Whether it can be printed as parts. `--optimize` names fields anew each time, so old models would not fit. */
  get canHotReload(): boolean {
    return !this.isLibrary && !this.#built.isOptimized;
  }

  /** One ES module that exports `Elm`, or a library's values. */
  module(options: PrintOptions): Printed {
    return printModule(this.#built, this.#style(options));
  }

  /** For code that nothing imports: it adds its mains to the global `Elm`. A library has only its module. */
  script(options: PrintOptions): Printed {
    return this.isLibrary ? this.module(options) : printScript(this.#built, this.#style(options));
  }

  /** Modules from which a bundler takes only those that are used. `prefix` makes their specifiers unique. */
  chunks(prefix: string, options: PrintOptions): PrintedChunks {
    return printChunks(this.#built, prefix, this.#style(options));
  }

  /** The scripts that a module or its chunks fetch on demand. */
  lazyChunks(options: PrintOptions): PrintedLazyChunk[] {
    return printLazyChunks(this.#built, this.#style(options));
  }

  /** For hot reload. */
  parts(wiring: PartsWiring, options: PrintOptions): PrintedParts {
    return printParts(this.#built, wiring, this.#style(options).locator);
  }

  /** TypeScript declarations, for every import that this compile can serve. */
  declarationFiles(): Promise<Result<GeneratedFile[]>> {
    return declarationFiles(this.#host, this.#built);
  }

  #style({ sourceMap, setAside, ...layout }: PrintOptions): Style {
    const { program, compiled } = this.#built;
    const { root, inputs } = this.#host;
    const { postprocess, optimizeJs } = compiled.options;
    // A library's converters, and what a postprocessor writes, may have syntax that needs transpiling.
    const maySkipBundler = !this.isLibrary && !postprocess && optimizeJs !== false;
    return {
      ...layout,
      locator: sourceMap
        ? new SourceLocator(program.definitions, compiled.job, root, inputs.fresh())
        : undefined,
      setAside: maySkipBundler ? setAside : undefined,
    };
  }
}
