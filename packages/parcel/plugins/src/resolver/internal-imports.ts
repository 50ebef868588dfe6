// The imports that the transformer writes.
import type { Dependency, ResolveResult } from '@parcel/types';
import type { FilePath } from '@elm-parcel/core/resolving';
import { fileOfSpecifier } from '../bundler/asset-query';
import type { Resolution } from './resolution';
import { OTHER_DRIVE_SCHEME, type Specifier } from '../bundler/specifier';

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
function asCssModule(resolution: Resolution, path: FilePath): ResolveResult {
  const filePath = path.replace(/\.\w+$/, '.elm.module$&');
  return resolution.succeed({ filePath, code: resolution.inputs.read(path)?.text ?? '', sideEffects: true });
}

export function resolveInternal(resolution: Resolution, specifier: Specifier): ResolveResult | undefined {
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
