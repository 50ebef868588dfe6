import { posix } from 'node:path';
import type { Compilation, LoaderContext } from 'webpack';
import { hash, type LazyScript } from '@elm-parcel/modules';

/** Writes lazy scripts as assets, which the minifier and the writer of source maps take like any other script. */
export class Scripts {
  /** By their ids. */
  readonly #emitted = new Map<string, LazyScript & { file: string }>();

  /** Gives an expression for its URL. */
  emit(loader: LoaderContext<unknown>, script: LazyScript): string {
    const { chunkFilename } = loader._compilation?.outputOptions ?? {};
    const pattern = typeof chunkFilename === 'string' ? chunkFilename : '';
    const contenthash = hash(script.code);
    const file = posix.join(
      posix.dirname(pattern.replace(/\[.*/, 'name')),
      `${script.name}.${contenthash}.js`,
    );
    loader.emitFile(file, script.code, undefined, { immutable: true, contenthash });
    const named = (source: string): string =>
      `webpack://${loader.utils.contextify(loader.rootContext, source)}`;
    const map = script.map && { ...script.map, sources: script.map.sources.map(named) };
    this.#emitted.set(script.id, { ...script, map, file });
    return `__webpack_public_path__ + ${JSON.stringify(file)}`;
  }

  /** Rspack's `emitFile` cannot take a map. */
  addMaps(compilation: Compilation): void {
    const { Compilation, sources } = compilation.compiler.webpack;
    compilation.hooks.processAssets.tap(
      { name: 'elm', stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
      () => {
        for (const { file, code, map } of this.#emitted.values()) {
          if (map && compilation.getAsset(file))
            compilation.updateAsset(file, new sources.SourceMapSource(code, file, JSON.stringify(map)));
        }
      },
    );
  }
}
