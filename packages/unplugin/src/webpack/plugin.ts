// webpack and Rspack, which has the same hooks.
import type { UnpluginOptions } from 'unplugin';
import type { Compiler, LoaderContext } from 'webpack';
import type { Options } from '../options.js';
import { addWorkerRelay } from './hot.js';
import { loadModule } from './load.js';
import { redirectImports, RULES } from './resolve.js';
import { Scripts } from './scripts.js';
import { Targets } from './targets.js';

export function webpackPlugin(name: 'webpack' | 'Rspack', options: Options = {}): UnpluginOptions {
  const scripts = new Scripts();
  let targets: Targets;

  function apply(compiler: Compiler): void {
    const { hooks } = compiler;
    targets = new Targets(name, compiler, options);
    compiler.options.module.rules.push(...RULES);
    hooks.normalModuleFactory.tap('elm', (factory) => redirectImports(factory, targets));
    hooks.thisCompilation.tap('elm', (compilation) => {
      targets.startBuild();
      scripts.addMaps(compilation);
    });
    hooks.done.tap('elm', () => targets.endBuild());
    hooks.watchClose.tap('elm', () => targets.close());
    hooks.shutdown.tap('elm', () => targets.close());
    addWorkerRelay(compiler);
  }

  return {
    name: 'elm',
    // A user's own loaders for Elm files, such as Babel's, get the JavaScript.
    enforce: 'pre',
    load: {
      filter: { id: /\.elm(\?|$)/ },
      handler(id) {
        const native = this.getNativeBuildContext?.();
        const loader =
          native && 'loaderContext' in native && (native.loaderContext as LoaderContext<unknown>);
        return loader ? loadModule(loader, targets, scripts, id) : undefined;
      },
    },
    webpack: apply,
    rspack: apply,
  };
}
