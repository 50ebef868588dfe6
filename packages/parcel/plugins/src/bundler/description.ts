import { basename } from 'node:path';
import type { Bundler, Disk } from '@elm-parcel/workspace';
import { hotReloadTerms } from './hot-reload';
import { relativeSpecifier } from './specifiers';

/** Parcel, as the workspace must know it. */
export function describeParcel(disk: Disk): Bundler {
  return {
    name: 'Parcel',
    specifierOf: (from, { file, query }) => relativeSpecifier(from, file) + (query && `?${query}`),
    specifierOfReference(from, file, { scheme, query }) {
      const specifier = relativeSpecifier(from, file);
      if (scheme !== 'css') return `${scheme}:${specifier}${query}`;
      return basename(file).includes('.module.') ? specifier : `${specifier}?elm=css-module`;
    },
    takesBodies: true,
    hotReload: hotReloadTerms(disk),
  };
}
