import type { ResolveResult } from '@parcel/types';
import { relativePath } from '@elm-parcel/workspace';
import type { Resolution } from '../resolver/resolution';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'network-shares',
  fault:
    'Parcel stores a path on another network share with only one of its two leading slashes, and then ' +
    'looks for it on the drive of its root.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: 'Parcel may say that a file on another network share does not exist.',
};

/** This patches nothing and gives an error of its own, so it needs no guard. */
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
