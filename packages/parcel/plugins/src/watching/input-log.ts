// The reporter polls the inputs of other plugins. A log is the only way to it from a transform that fails.
import type { LogEvent, PluginLogger, PluginOptions } from '@parcel/types';
import { Disk, type Watch } from '@elm-parcel/workspace';
import type { InputRecord } from './polled-work';
import { watchListOf, type WatchList } from './watch-list';

type LoggedInputs = {
  /** The same for each run of one transform or resolution. */
  id: string;
  record: InputRecord;
  instanceId: string;
};

/** Parcel does not tell a plugin whether it is watching. These are the signs that it may be. */
function isPolled({ mode, hmrOptions, serveOptions }: PluginOptions): boolean {
  return mode !== 'production' || !!hmrOptions || !!serveOptions;
}

/** Has the reporter poll the inputs where that is needed. Returns what Parcel itself must watch. */
export function watchInputs(
  logger: PluginLogger,
  options: PluginOptions,
  id: string,
  watch: Watch,
): WatchList {
  const list = watchListOf(watch, new Disk(options.inputFS), options.projectRoot, isPolled(options));
  if (list.record) {
    // Read only here: Parcel runs a transform again if an option that it read has changed, as this does at each start.
    const { instanceId } = options;
    const elmInputs: LoggedInputs = { id, record: list.record, instanceId };
    logger.verbose({ message: `Watching ${list.record.versions.length} paths`, meta: { elmInputs } });
  }
  return list;
}

export function readLoggedInputs(event: LogEvent, { instanceId }: PluginOptions): LoggedInputs | undefined {
  if (event.level !== 'verbose') return undefined;
  const logged = event.diagnostics[0]?.meta?.elmInputs as LoggedInputs | undefined;
  // Each Parcel in a process hears the logs of all.
  return logged?.instanceId === instanceId ? logged : undefined;
}
