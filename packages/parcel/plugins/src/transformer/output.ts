import SourceMap from '@parcel/source-map';
import type { MutableAsset, TransformerResult } from '@parcel/types';
import type { Printed } from '@elm-parcel/workspace';

export type Output = (MutableAsset | TransformerResult)[];

export function toParcelMap({ map }: Printed, root: string): SourceMap | undefined {
  return map && new SourceMap(root).addVLQMap(map);
}

/** Turns the asset into JavaScript, which Parcel's own pipeline then takes over. */
export function becomeJavaScript(asset: MutableAsset, printed: Printed, root: string): MutableAsset {
  asset.type = 'js';
  asset.setCode(printed.code);
  const map = toParcelMap(printed, root);
  if (map) asset.setMap(map);
  return asset;
}
