import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FilePath, Minify } from '@elm-parcel/workspace';
import { esbuild, rolldown, rspack, swc, terser, type Tool } from './minifier-tools';

/** Each package is looked up from the one before, since under pnpm only those that depend on it can find it. */
type Route = [tool: Tool, ...packages: string[]];

const IN_PARCEL: Route[] = [
  [swc, 'parcel/package.json', '@parcel/config-default', '@parcel/optimizer-swc', '@swc/core'],
  [swc, '@parcel/config-default', '@parcel/optimizer-swc', '@swc/core'],
];

/** Vite is last, since a project on another bundler may have it for its tests. */
const IN_OTHER_BUNDLERS: Route[] = [
  [rspack, '@rspack/core'],
  [terser, 'webpack', 'minimizer-webpack-plugin', 'terser'],
  [terser, 'webpack', 'terser-webpack-plugin', 'terser'],
  [rolldown, 'vite/package.json', 'rolldown/utils'],
  [esbuild, 'vite/package.json', 'esbuild'],
];

const SWC_ALONE: Route = [swc, '@swc/core'];
const OTHERS_ALONE: Route[] = [
  [rolldown, 'rolldown/utils'],
  [esbuild, 'esbuild'],
  [terser, 'terser'],
];

async function loadAlong([tool, ...packages]: Route, start: FilePath): Promise<Minify | undefined> {
  try {
    const file = packages.reduce((from, name) => createRequire(from).resolve(name), start);
    const loaded = (await import(pathToFileURL(file).href)) as { default?: object };
    return tool(loaded.default ?? loaded);
  } catch {
    return undefined;
  }
}

/** The minifier that the project's bundler has installed already. We bring none, to keep the install small. */
export async function findMinifier(root: FilePath): Promise<Minify | undefined> {
  const searches: [FilePath, Route[]][] = [
    [join(root, 'package.json'), [...IN_PARCEL, ...IN_OTHER_BUNDLERS, SWC_ALONE, ...OTHERS_ALONE]],
    [__filename, [...IN_PARCEL, SWC_ALONE]],
  ];
  for (const [start, routes] of searches) {
    for (const route of routes) {
      const minify = await loadAlong(route, start);
      if (minify) return minify;
    }
  }
  return undefined;
}
