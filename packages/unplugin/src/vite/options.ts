// What a project brings along from vite-plugin-elm. Its `debug` and `optimize` mean what ours do.
import { resolve } from 'node:path';
import { ElmError } from '@elm-parcel/modules';
import type { Options } from '../options.js';

export interface ViteOptions extends Options {
  /** As for vite-plugin-elm. `docs`, `report` and `verbose` change nothing in an app's code, and are ignored. */
  nodeElmCompilerOptions?: {
    cwd?: string;
    pathToElm?: string;
    debug?: boolean;
    optimize?: boolean;
    processOpts?: { env?: Record<string, string | undefined>; [name: string]: unknown };
    docs?: string;
    report?: string;
    verbose?: boolean;
  };
}

export const TAGS = {
  prefix: '[VITE_PLUGIN_ELM_ASSET:',
  suffix: ']',
  tagger: { package: 'hmsk/elm-vite-plugin-helper', module: 'VitePluginHelper', name: 'asset' },
};

export function translate({ nodeElmCompilerOptions = {}, ...own }: ViteOptions): {
  options: Options;
  env: Record<string, string | undefined> | undefined;
} {
  const { cwd, pathToElm, debug = own.debug, optimize = own.optimize, processOpts } = nodeElmCompilerOptions;
  if (typeof own.compiler === 'object') {
    const message = 'unplugin-elm runs the compiler itself, and cannot use a "compiler" with a function.';
    const hints = [
      'Set "compiler" to a path or a command, or rewrite the output with a "postprocess" script.',
    ];
    throw new ElmError([{ tag: 'options', message, hints }]);
  }
  // There, a path starts from the folder in which the compiler runs.
  const isPath = pathToElm !== undefined && /[\\/]/.test(pathToElm);
  const compiler = isPath && cwd ? resolve(cwd, pathToElm) : (pathToElm ?? own.compiler);
  const elmJson = cwd === undefined ? own.elmJson : resolve(cwd, 'elm.json');
  return {
    options: { ...own, compiler, elmJson, debug, optimize },
    env: processOpts?.env && { ...process.env, ...processOpts.env },
  };
}
