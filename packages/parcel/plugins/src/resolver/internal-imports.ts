// The imports that we write ourselves.
import type { Dependency, ResolveResult } from '@parcel/types';
import { parseSpecifier, type FilePath } from '@elm-parcel/workspace';
import { fileOfSpecifier, OTHER_DRIVE_SCHEME } from '../bundler/specifiers';
import { workspaceOf } from '../bundler/workspaces';
import type { Resolution } from './resolution';

/** A pack for hot reload has its digest as its code. One that stays the same is neither resolved nor sent again. */
export function resolvePack({ meta }: Dependency): ResolveResult | undefined {
  const { elmPackFile: filePath, elmPackDigest: code } = meta;
  if (typeof filePath !== 'string' || typeof code !== 'string') return undefined;
  return {
    filePath,
    code,
    pipeline: 'elm-internal',
    query: new URLSearchParams({ elm: 'pack' }),
    sideEffects: true,
  };
}

/** Parcel scopes a stylesheet's classes only if its name says `.module`. */
async function asCssModule(resolution: Resolution, path: FilePath): Promise<ResolveResult> {
  const { text = '', ...findings } = await workspaceOf(resolution.options).read(path);
  resolution.take(findings);
  const filePath = path.replace(/\.\w+$/, '.elm.module$&');
  return resolution.succeed({ filePath, code: text, sideEffects: true });
}

export async function resolveInternal(
  resolution: Resolution,
  text: string,
): Promise<ResolveResult | undefined> {
  const specifier = parseSpecifier(text);
  const query = new URLSearchParams(specifier.query);
  const path = (): FilePath => fileOfSpecifier(resolution.importer, specifier.path);
  // Other transformers of Elm files have seen the import that leads here.
  if (query.get('elm') === 'chunks')
    return { filePath: path(), query, pipeline: 'elm-internal', sideEffects: false };
  if (query.get('elm') === 'css-module') return asCssModule(resolution, path());
  // An Elm file over there is selected like any other.
  const isPlainFile = specifier.path.startsWith(OTHER_DRIVE_SCHEME) && !specifier.path.endsWith('.elm');
  return isPlainFile ? { filePath: path(), query } : undefined;
}
