import { createRollupPlugin } from 'unplugin';
import type { OptionsWithMode } from './options.js';
import { rollupPlugin } from './rollup/plugin.js';

export type { OptionsWithMode as Options };

export default function elm(options?: OptionsWithMode): { name: string } {
  return createRollupPlugin(() => rollupPlugin('Rollup', options))();
}
