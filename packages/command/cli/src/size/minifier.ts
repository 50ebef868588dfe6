import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { FilePath, Minify } from '@elm-parcel/workspace';

/** What we use of @swc/core. */
interface Swc {
  transform(code: string, options: object): Promise<{ code: string; map: string }>;
}

/** Parcel's own copy comes first. Under pnpm, only the packages that depend on it can find it. */
const ROUTES = [
  ['parcel/package.json', '@parcel/config-default', '@parcel/optimizer-swc', '@swc/core'],
  ['@parcel/config-default', '@parcel/optimizer-swc', '@swc/core'],
  ['@swc/core'],
];

function loadAlong(route: string[], start: FilePath): Swc | undefined {
  try {
    const file = route.reduce((from, name) => createRequire(from).resolve(name), start);
    return createRequire(file)(file) as Swc;
  } catch {
    return undefined;
  }
}

function findSwc(root: FilePath): Swc | undefined {
  for (const start of [join(root, 'package.json'), __filename]) {
    for (const route of ROUTES) {
      const swc = loadAlong(route, start);
      if (swc) return swc;
    }
  }
  return undefined;
}

/** The minifier that is installed already, set up as Parcel sets it up. We bring none, to keep the install small. */
export function findMinifier(root: FilePath): Minify | undefined {
  const swc = findSwc(root);
  if (!swc) return undefined;
  return async (source, isModule) => {
    const { code, map } = await swc.transform(source, {
      jsc: {
        target: 'es2022',
        minify: { mangle: true, compress: true, toplevel: isModule, module: isModule },
      },
      isModule,
      minify: true,
      sourceMaps: true,
      inputSourceMap: false,
      configFile: false,
      swcrc: false,
    });
    return { code, mappings: (JSON.parse(map) as { mappings: string }).mappings };
  };
}
