import { createWebpackPlugin } from 'unplugin';
import type { Options } from './options.js';
import { webpackPlugin } from './webpack/plugin.js';

export type { Options };

export default function elm(options?: Options): { apply(compiler: object): void } {
  return createWebpackPlugin(() => webpackPlugin('webpack', options))();
}
