import type { ResolveResult } from '@parcel/types';
import { relativePath } from '@elm-parcel/workspace';
import type { Resolution } from '../resolver/resolution';

/** Parcel stores `\\server\share\a` as `/server/share/a`, and then looks for that on the drive of its root. */
export function refuseOtherShare(resolution: Resolution, result: ResolveResult | null): ResolveResult | null {
  const file = result?.filePath;
  if (file === undefined || !relativePath(resolution.options.projectRoot, file).startsWith('//'))
    return result;
  const place = resolution.placeOf(resolution.dependency.loc);
  return resolution.fail([
    {
      tag: 'member',
      message: `Parcel cannot take ${file}, since it is on another network share than the project.`,
      places: place && [place],
      hints: ['Map the share to a drive letter, and name it by that.'],
    },
  ]);
}
