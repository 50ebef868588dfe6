import type { Problem, Result } from '@elm-parcel/workspace';
import type { Context } from './context';
import { transformElm } from './elm-asset';
import type { Output } from './output';

const NO_RESOLVER: Problem = {
  tag: 'options',
  message: "parcel-elm's resolver is not in use, or comes after Parcel's own.",
  hints: [
    'In .parcelrc, end the list of "resolvers" with "...", and leave "@parcel/resolver-default" out of it.',
  ],
};

/**
 * For an Elm file that another resolver found, as through an alias with no `.elm` in its name.
 * Importing it again by its path lets our resolver see it, without that having to look at every import.
 */
export async function forward(context: Context): Promise<Result<Output>> {
  const { asset } = context;
  if (asset.query.has('forwarded')) return { ok: false, problems: [NO_RESOLVER] };
  const members = asset.query
    .getAll('with')
    .map((member) => `&with=${member.replace(/[%&]/g, encodeURIComponent)}`);
  return transformElm(context, { file: asset.filePath, query: `forwarded${members.join('')}` });
}
