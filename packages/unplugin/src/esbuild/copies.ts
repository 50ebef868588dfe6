import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { BuildOptions, BuildResult } from 'esbuild';
import type { FilePath, Module } from '@elm-parcel/modules';

/** Puts the files that generators want there into the output. One that esbuild writes itself wins. */
export class Copies {
  readonly #outdir: FilePath;
  /** By their paths, for a build that writes nothing. */
  readonly #held = new Map<FilePath, Buffer>();

  constructor(
    readonly config: BuildOptions,
    folder: FilePath,
  ) {
    this.#outdir = resolve(folder, config.outdir ?? dirname(config.outfile ?? '.'));
  }

  /** Call it while modules load, which is before esbuild writes. */
  add(copies: Module['copies']): void {
    const { write, outdir, outfile } = this.config;
    for (const { from, to } of outdir || outfile ? copies : []) {
      const [path, contents] = [join(this.#outdir, to), readFileSync(from)];
      if (write === false) {
        this.#held.set(path, contents);
      } else if (!existsSync(path) || !contents.equals(readFileSync(path))) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, contents);
      }
    }
  }

  finish({ outputFiles = [] }: BuildResult): void {
    for (const [path, contents] of this.#held) {
      const isTaken = outputFiles.some((file) => file.path === path);
      if (!isTaken) outputFiles.push({ path, contents, hash: '', text: contents.toString() });
    }
    this.#held.clear();
  }
}
