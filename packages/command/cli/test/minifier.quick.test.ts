// Without Parcel, `size` borrows the minifier of another bundler.
import { join } from 'node:path';
import { decode } from '@jridgewell/sourcemap-codec';
import { expect, test } from 'vitest';
import { loadPackage } from '../../../../test/support/core';
import { ROOT } from '../../../../test/support/paths';
import { project } from '../../../../test/support/project';

const { findMinifier } = loadPackage('cli/dist/size/minifier');

const SOURCE =
  'function longName(text) { return text + Math.random(); }\n\nexport const both = [longName, longName];\n';

test.each(['vite', 'rolldown', 'esbuild'])(
  '%s minifies a module, and says where its code came from',
  async (name) => {
    const app = project().link(`node_modules/${name}`, join(ROOT, 'node_modules', name));
    const { code, mappings } = await (await findMinifier(app.root))(SOURCE, true);
    expect(code).not.toContain('longName');
    const bySwcOfThisClone = await (await findMinifier(project().root))(SOURCE, true);
    expect(mappings).not.toBe(bySwcOfThisClone.mappings);
    expect(new Set(decode(mappings).flatMap((line) => line.map((segment) => segment[2])))).toEqual(
      new Set([0, 2]),
    );
  },
);

const answering = (name: string) => `async () => ({ code: '${name}', map: '{ "mappings": "" }' })`;

const WEBPACK = {
  'node_modules/webpack/index.js': '',
  'node_modules/webpack/node_modules/terser-webpack-plugin/index.js': '',
  'node_modules/webpack/node_modules/terser/index.js': `exports.minify = ${answering('terser')};`,
};
const VITE_7 = {
  'node_modules/vite/package.json': {},
  'node_modules/vite/node_modules/esbuild/index.js': `exports.transform = ${answering('esbuild')};`,
};
const rspackWith = (experiments: string) => ({
  'node_modules/@rspack/core/index.js': `exports.experiments = ${experiments};`,
});

test.each([
  ['esbuild', VITE_7],
  ['terser', { ...WEBPACK, ...VITE_7 }],
  ['rspack', { ...rspackWith(`{ swc: { transform: ${answering('rspack')} } }`), ...WEBPACK }],
  ['terser', { ...rspackWith('{}'), ...WEBPACK }],
])('%s is found where only the bundler can see it', async (name, files) => {
  const minify = await findMinifier(project(files).root);
  expect((await minify(SOURCE, true)).code).toBe(name);
});
