import type { Plugin } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import { setUp } from './esbuild/plugin.js';
import type { OptionsWithMode } from './options.js';

export type { OptionsWithMode as Options };

export default function elm(options: OptionsWithMode = {}): Plugin {
  return createEsbuildPlugin(() => ({ name: 'elm', esbuild: { setup: (build) => setUp(build, options) } }))();
}
