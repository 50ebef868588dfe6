import { watchListOf } from '@elm-parcel/core';
import type { Context } from './context';
import { watchOutsideRoot } from './outside-root';

/** Has Parcel run the transform again when anything that it looked at changes. */
export function registerInputs({ asset, options, host: { inputs, root } }: Context): void {
  const { changed, created } = watchListOf(inputs, root);
  for (const path of changed) asset.invalidateOnFileChange(path);
  for (const creation of created) asset.invalidateOnFileCreate(creation);
  for (const name of inputs.variables) asset.invalidateOnEnvChange(name);

  // Parcel neither watches what is outside its root nor compares it between runs.
  const outside = inputs.outside(root);
  if (outside.isEmpty) return;
  asset.invalidateOnStartup();
  if (options.hmrOptions || options.serveOptions || options.mode === 'development') {
    const signal = watchOutsideRoot(asset.id, outside, root);
    asset.invalidateOnFileChange(signal);
    asset.invalidateOnFileCreate({ filePath: signal });
  }
}
