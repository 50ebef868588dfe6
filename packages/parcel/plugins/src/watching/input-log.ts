// The reporter polls the inputs of other plugins. A log is the only way to it from a transform that fails.
import type { LogEvent, PluginLogger, PluginOptions } from '@parcel/types';
import type { InputRecord } from './polled-work';

type LoggedInputs = {
  /** The same for each run of one transform or resolution. */
  id: string;
  record: InputRecord;
  instanceId: string;
};

/** Parcel does not tell a plugin whether it is watching. These are the signs that it may be. */
export function isPolled({ mode, hmrOptions, serveOptions }: PluginOptions): boolean {
  return mode !== 'production' || !!hmrOptions || !!serveOptions;
}

export function logInputs(
  logger: PluginLogger,
  { instanceId }: PluginOptions,
  id: string,
  record: InputRecord,
): void {
  const elmInputs: LoggedInputs = { id, record, instanceId };
  logger.verbose({ message: `Watching ${record.versions.length} paths`, meta: { elmInputs } });
}

export function readLoggedInputs(event: LogEvent, { instanceId }: PluginOptions): LoggedInputs | undefined {
  if (event.level !== 'verbose') return undefined;
  const logged = event.diagnostics[0]?.meta?.elmInputs as LoggedInputs | undefined;
  // Each Parcel in a process hears the logs of all.
  return logged?.instanceId === instanceId ? logged : undefined;
}
