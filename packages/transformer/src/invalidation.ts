import { watchListOf } from '@elm-parcel/core';
import type { Context } from './context';

/** Has Parcel run the transform again when anything that it looked at changes. */
export function registerInputs({ asset, options, host: { inputs, root } }: Context): void {
  const { changed, created, reachesOutside } = watchListOf(
    inputs,
    root,
    options.mode === 'production' ? undefined : asset.id,
  );
  for (const path of changed) asset.invalidateOnFileChange(path);
  for (const creation of created) asset.invalidateOnFileCreate(creation);
  for (const name of inputs.variables) asset.invalidateOnEnvChange(name);
  if (reachesOutside) asset.invalidateOnStartup();
}
