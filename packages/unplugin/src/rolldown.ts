import { createRolldownPlugin } from 'unplugin';
import type { OptionsWithMode } from './options.js';
import { rollupPlugin } from './rollup/plugin.js';

export type { OptionsWithMode as Options };

export default function elm(options?: OptionsWithMode): { name: string } {
  return createRolldownPlugin(() => rollupPlugin('Rolldown', options))() as { name: string };
}
