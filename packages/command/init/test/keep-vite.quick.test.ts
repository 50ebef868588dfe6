// `init --keep-bundler` with Vite, and with a bundler that has no plugin for Elm yet.
import { expect, test } from 'vitest';
import { ELM_RELEASE } from '../../../../test/support/elm';
import { parcelElm } from '../../../../test/support/node';
import { AGAIN, keep, packagesOf, run, using } from './keeping';
import { leftToDo } from './support';

const OLD = { vite: '^7.0.0', 'vite-plugin-elm': '^3.0.1' };
const CONFIG = "import elm from 'vite-plugin-elm';\nexport default { plugins: [elm({ debug: false })] };\n";

test('the command swaps the import and the package, and says so', () => {
  const app = using(OLD, { 'vite.config.js': CONFIG });
  Object.assign(app.env, { PATH: app.path('../bin'), npm_config_user_agent: undefined });
  expect(parcelElm(app, 'init', '--keep-bundler', '--no-install')).toEqual({
    status: 0,
    stderr: '',
    stdout: `Found a project that uses vite-plugin-elm.
Changed vite.config.js: import unplugin-elm/vite in place of vite-plugin-elm
Changed package.json: remove vite-plugin-elm
To install the packages, run: npm install
`,
  });
  expect(packagesOf(app)).toEqual({ elm: ELM_RELEASE, 'unplugin-elm': '^0.1.0', vite: '^7.0.0' });
});

test('in every config only the specifier changes', async () => {
  const files = (name: string) => ({
    'vite.config.ts': `\uFEFF// Was 'vite-plugin-elm'.\r\nimport { plugin as elm } from "${name}"\r\nconst a = <T,>(x: T): T => x\r\n`,
    'vitest.config.mts': `const { plugin } = await import('${name}');`,
    'worker.config.cjs': `module.exports = { plugins: [require('${name}').plugin()] };`,
    '.storybook/main.js': `import elm from '${name}';`,
  });
  const app = using(OLD, files('vite-plugin-elm'));
  const swapped = files('unplugin-elm/vite');
  expect((await keep(app)).changed).toEqual([...Object.keys(swapped), 'package.json'].sort());
  for (const [file, text] of Object.entries(swapped)) expect(app.read(file)).toBe(text);
});

test.each([
  [
    "import elm from 'vite-plugin-elm';\nelm(isFast ? { compiler: { compile } } : {});",
    'vite.config.js:2: unplugin-elm takes no "compiler" function, so this file was not changed. Remove that, or do its work in a module for the option "postprocess". Then write "unplugin-elm/vite" in place of "vite-plugin-elm".',
  ],
  [
    "const name = 'vite-plugin-elm';\nrequire(name);",
    'vite.config.js:1: this is no plain import, so this file was not changed. In it, write "unplugin-elm/vite" in place of "vite-plugin-elm".',
  ],
  [
    "export { default } from '@company/preset';",
    'No config was found that names vite-plugin-elm. Where it is set up, put the plugin of unplugin-elm/vite in its place. If it is not in use, remove it from package.json.',
  ],
])('%j stays as it is, with its package', async (config, task) => {
  const { output, changed } = await keep(using(OLD, { 'vite.config.js': config }));
  expect([changed, leftToDo(output)]).toEqual([[], [task, AGAIN]]);
});

test.each([
  [
    'vite.config.ts',
    'import { defineConfig } from "vite"\r\n\r\nexport default defineConfig({\r\n\tbase: "/"\r\n})\r\n',
    'import { defineConfig } from "vite"\r\nimport elm from "unplugin-elm/vite"\r\n\r\nexport default defineConfig({\r\n\tbase: "/",\r\n\tplugins: [elm()]\r\n})\r\n',
  ],
  [
    'vite.config.js',
    "// @ts-check\n/** @type {import('vite').UserConfig} */\nexport default { css: { postcss: { plugins: [] } }, plugins: [] };",
    "// @ts-check\nimport elm from 'unplugin-elm/vite';\n\n/** @type {import('vite').UserConfig} */\nexport default { css: { postcss: { plugins: [] } }, plugins: [elm()] };",
  ],
  [
    'vite.config.mts',
    "import a from 'a'; // A\nexport default async ({ mode }: Env): Promise<C> => {\n  const f = () => { return {}; };\n  if (mode) { return { plugins }; }\n  return { plugins: [a()] };\n};",
    "import a from 'a'; // A\nimport elm from 'unplugin-elm/vite';\nexport default async ({ mode }: Env): Promise<C> => {\n  const f = () => { return {}; };\n  if (mode) { return { plugins: [...plugins, elm()] }; }\n  return { plugins: [a(), elm()] };\n};",
  ],
  [
    'webpack.config.js',
    "'use strict';\nconst elm = 1;\nconst config = { plugins: [elm].filter(Boolean) };\nmodule.exports = config;\nconst late = require('late');",
    "'use strict';\nconst elmPlugin = require('unplugin-elm/webpack');\nconst elm = 1;\nconst config = { plugins: [elm, elmPlugin()].filter(Boolean) };\nmodule.exports = config;\nconst late = require('late');",
  ],
  [
    'rspack.config.mjs',
    'export default () => [{ name: 1 }, { name: 2 }];',
    "import elm from 'unplugin-elm/rspack';\n\nexport default () => [{ name: 1, plugins: [elm()] }, { name: 2, plugins: [elm()] }];",
  ],
])('the plugin is added to %s: %j', async (file, before, after) => {
  const app = using({}, { [file]: before });
  expect((await keep(app)).changed).toEqual([file]);
  expect(app.read(file)).toBe(after);
});

test.each([
  'export default { ...base };',
  'export default mergeConfig(base, {});',
  'export default { plugins: isDev ? [] : undefined };',
  'let config = {};\nconfig = other();\nexport default config;',
  'const config = {};\nconfig.plugins = [];\nexport default config;',
  'export default () => { if (a) return base(); return {}; };',
])('%j is left to the user', async (config) => {
  const { output, changed } = await keep(using({}, { 'vite.config.js': config }));
  const task =
    'vite.config.js: its plugins are computed, so this file was not changed. Put `import elm from \'unplugin-elm/vite\';` at its top, and `elm()` in "plugins".';
  expect([changed, leftToDo(output)]).toEqual([[], [task, AGAIN]]);
});

test('ours is not put beside another plugin for Elm', async () => {
  const config = "import elm from 'vite-plugin-elm-watch';\nexport default { plugins: [elm()] };";
  const { output, changed } = await keep(using({}, { 'vite.config.js': config }));
  expect([changed, output]).toEqual([[], expect.stringContaining('something else may handle Elm here')]);
});

test('Vite without a config gets one', async () => {
  const app = using({ vite: '^7.0.0' }, { 'index.html': '' });
  expect((await keep(app)).changed).toEqual(['vite.config.mjs']);
  expect(app.read('vite.config.mjs')).toContain('export default { plugins: [elm()] };');
});

test('a project that has the plugin is set up already', async () => {
  const app = using(
    {},
    {
      'rollup.config.js': "import elm from 'unplugin-elm/rollup';",
      'node_modules/elm/package.json': { version: ELM_RELEASE },
      'node_modules/unplugin-elm/package.json': { version: '0.1.0' },
    },
  );
  expect(await run(app)).toBe('The project is set up already. Nothing was changed.\n');
});

test('without a bundler, it fails', async () => {
  expect(await keep(using({}))).toEqual({
    changed: [],
    output: `Error: There is no bundler to keep: this folder has no config, package or script of Vite, webpack or Rspack.

Hint: Run "parcel-elm init" without --keep-bundler to set it up for Parcel.
Hint: For Rollup, Rolldown or esbuild, install unplugin-elm and add its plugin by hand.
`,
  });
});
