import type { MutableAsset, PluginLogger, PluginOptions, ResolveFn } from '@parcel/types';
import { Disk, joinWatches, type Findings, type Help, type Watch } from '@elm-parcel/workspace';
import { watchInputs } from '../watching/input-log';
import { toDiagnostics } from './diagnostics';

/** Parcel's loggers have `progress`, although their type leaves it out. */
type Logger = PluginLogger & { progress?(message: string): void };

/** One run of the transformer, with everything that its result depends on. */
export class Context {
  readonly disk: Disk;
  /** The asset gets another id when it becomes JavaScript. */
  readonly firstId: string;
  /** What the workspace borrows from Parcel. */
  readonly help: Required<Help>;
  #watch: Watch | undefined;

  constructor(
    readonly asset: MutableAsset,
    readonly options: PluginOptions,
    readonly logger: Logger,
    resolve: ResolveFn,
  ) {
    this.disk = new Disk(options.inputFS);
    this.firstId = asset.id;
    this.help = {
      findFile: (specifier, from) => resolve(from, specifier).catch(() => undefined),
      onProgress: (message) => (logger.progress ? logger.progress(message) : logger.info({ message })),
    };
  }

  /** Takes what came with an answer of the workspace. */
  take({ warnings, notes, watch }: Findings): void {
    for (const warning of warnings) this.logger.warn(toDiagnostics(this.disk, [warning]));
    for (const message of notes) this.logger.verbose({ message, skipFormatting: true });
    this.#watch = this.#watch ? joinWatches(this.#watch, watch) : watch;
  }

  /** Has Parcel run the transform again when anything that it looked at changes. */
  registerInputs(): void {
    const { asset, logger, options } = this;
    if (!this.#watch) return;
    const { changed, created, runsAtEachStart } = watchInputs(logger, options, this.firstId, this.#watch);
    for (const path of changed) asset.invalidateOnFileChange(path);
    for (const creation of created) asset.invalidateOnFileCreate(creation);
    for (const name of this.#watch.variables) asset.invalidateOnEnvChange(name);
    if (runsAtEachStart) asset.invalidateOnStartup();
  }
}
