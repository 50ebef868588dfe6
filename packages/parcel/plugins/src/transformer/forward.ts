import { fail, ok, printForwarding, type Result } from '@elm-parcel/core';
import { relativeSpecifier } from '../bundler/asset-query';
import type { Context } from './context';
import { becomeJavaScript, type Output } from './output';

/**
 * For an Elm file that another resolver found, as through an alias with no `.elm` in its name.
 * Importing it again by its path lets our resolver see it, without that having to look at every import.
 */
export function forwardOutput({ asset, host }: Context): Result<Output> {
  if (asset.query.has('forwarded')) {
    return fail({
      tag: 'options',
      message: "parcel-elm's resolver is not in use, or comes after Parcel's own.",
      hints: [
        'In .parcelrc, end the list of "resolvers" with "...", and leave "@parcel/resolver-default" out of it.',
      ],
    });
  }
  const members = asset.query
    .getAll('with')
    .map((member) => `&with=${member.replace(/[%&]/g, encodeURIComponent)}`);
  const specifier = `${relativeSpecifier(asset.filePath, asset.filePath)}?forwarded${members.join('')}`;
  const code = printForwarding(host.inputs, asset.filePath, specifier);
  return ok([becomeJavaScript(asset, { code }, host.root)]);
}
