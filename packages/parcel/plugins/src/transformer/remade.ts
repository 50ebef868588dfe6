// A transformer before ours may return a new asset in place of the one that it got. Parcel gives that no query.
import { basename, join } from 'node:path';
import type { MutableAsset } from '@parcel/types';
import type { FilePath, Problem, Result } from '@elm-parcel/workspace';
import { relativeSpecifier } from '../bundler/specifiers';
import { workspaceOf } from '../bundler/workspaces';
import type { Context } from './context';
import { transformElm } from './elm-asset';
import type { Output } from './output';

/** Nothing else tells such an asset from one that another resolver found. */
export function isRemade({ astGenerator }: MutableAsset): boolean {
  return astGenerator !== undefined;
}

function notOnDisk(file: FilePath): Problem {
  return {
    tag: 'member',
    message: `A transformer made Elm code of ${basename(file)}, but Elm compiles only .elm files on disk.`,
    places: [{ file }],
    hints: ['Write the module with a script generator: see "generate" in package.json.'],
  };
}

/** Takes it as an import of just this file. The runtime plugin reports an import that asked for more. */
export async function transformRemade(context: Context): Promise<Result<Output>> {
  const { asset, options, help } = context;
  asset.meta.elmRemade = true;
  const importer = join(options.projectRoot, 'index');
  const specifier = relativeSpecifier(importer, asset.filePath);
  const answer = await workspaceOf(options).resolve(specifier, importer, {
    keepsFile: true,
    findFile: async (name, from) => (name === specifier ? asset.filePath : help.findFile(name, from)),
  });
  context.take(answer);
  if (!answer.ok) return answer;
  return answer.value
    ? transformElm(context, answer.value.id)
    : { ok: false, problems: [notOnDisk(asset.filePath)] };
}
