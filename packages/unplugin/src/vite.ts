import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import type { ViteOptions } from './vite/options.js';
import { vitePlugin } from './vite/plugin.js';

export type { ViteOptions as Options };

export default function elm(options?: ViteOptions): { name: string } {
  return createVitePlugin(() => vitePlugin(options, () => elm(options)))() as Plugin;
}

/** vite-plugin-elm has this name too. */
export { elm as plugin };
