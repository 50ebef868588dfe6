import { watchListOf } from '../watching/watch-list';
import { isPolled, logInputs } from '../watching/input-log';
import type { Context } from './context';

/** Has Parcel run the transform again when anything that it looked at changes. */
export function registerInputs({ asset, firstId, options, logger, host: { inputs, root } }: Context): void {
  const { changed, created, runsAtEachStart, record } = watchListOf(inputs, root, isPolled(options));
  if (record) logInputs(logger, options, firstId, record);
  for (const path of changed) asset.invalidateOnFileChange(path);
  for (const creation of created) asset.invalidateOnFileCreate(creation);
  for (const name of inputs.variables) asset.invalidateOnEnvChange(name);
  if (runsAtEachStart) asset.invalidateOnStartup();
}
