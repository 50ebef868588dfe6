// How to call each minifier that a bundler may bring. The types say what we use of each package.
import type { Minify } from '@elm-parcel/workspace';

/** Gives nothing for a release that lacks what we call. */
export type Tool = (exports: object) => Minify | undefined;

interface Output {
  code: string;
  map: string | { mappings: string };
}

type Transform = (code: string, options: object) => Promise<Output>;

function resultOf({ code, map }: Output): Awaited<ReturnType<Minify>> {
  const { mappings } = typeof map === 'string' ? (JSON.parse(map) as { mappings: string }) : map;
  return { code, mappings };
}

/** Set up as Parcel sets it up. */
export const swc: Tool = ({ transform }: { transform?: Transform }) =>
  transform &&
  ((code, isModule) =>
    transform(code, {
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
    }).then(resultOf));

export const rspack: Tool = ({ experiments }: { experiments?: { swc?: object } }) =>
  swc(experiments?.swc ?? {});

export const terser: Tool = ({ minify }: { minify?: Transform }) =>
  minify &&
  ((code, isModule) =>
    minify(code, { module: isModule, compress: { passes: 2 }, sourceMap: true }).then(resultOf));

export const esbuild: Tool = ({ transform }: { transform?: Transform }) =>
  transform &&
  ((code, isModule) =>
    transform(code, {
      minify: true,
      format: isModule ? 'esm' : undefined,
      charset: 'utf8',
      sourcemap: true,
    }).then(resultOf));

interface Rolldown {
  minifySync?(name: string, code: string, options: object): Output;
}

export const rolldown: Tool = ({ minifySync }: Rolldown) =>
  minifySync &&
  (async (code, isModule) => resultOf(minifySync('elm.js', code, { module: isModule, sourcemap: true })));
