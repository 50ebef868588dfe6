// Adds to what TypeScript wrote in packages/unplugin/dist all that its tarball needs to work by itself.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { buildSync } from 'esbuild';
import { copyPackages, SHARED_PACKAGES } from './copy-packages.mjs';
import { ROOT, UNPLUGIN } from './paths.mjs';

const DIST = join(UNPLUGIN, 'dist');

/** Configs that are CommonJS get the function itself from `require`, as they do from other plugins. */
function writeCommonJsEntries() {
  const { exports } = JSON.parse(readFileSync(join(UNPLUGIN, 'package.json'), 'utf8'));
  for (const name of Object.keys(exports).filter((key) => exports[key].require)) {
    const code = `const all = require('${name}.js');\nmodule.exports = Object.assign(all.default, all);\n`;
    const types = `import type * as all from '${name}.js' with { 'resolution-mode': 'import' };
declare const elm: typeof all.default & typeof all;
export = elm;
`;
    writeFileSync(join(DIST, `${name}.cjs`), code);
    writeFileSync(join(DIST, `${name}.d.cts`), types);
  }
}

/** Yarn's Plug'n'Play finds only declared dependencies by their names, so our packages name each other by paths. */
function linkByPaths() {
  const scripts = readdirSync(DIST, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.c?js$/.test(file),
  );
  for (const script of scripts.map((file) => join(DIST, file))) {
    const code = readFileSync(script, 'utf8');
    const linked = code.replace(/(?<=["'])@elm-parcel\/[\w./-]+(?=["'])/g, (name) => {
      const path = relative(dirname(script), createRequire(script).resolve(name));
      return `./${path.replaceAll(sep, '/')}`;
    });
    if (linked !== code) writeFileSync(script, linked);
  }
}

/** @returns {void} */
export function assembleUnplugin() {
  // Vite's server hands modules to the browser as they are, so the page's code must be an ES module.
  buildSync({
    entryPoints: [join(ROOT, 'packages/elm/page/src/hot-reload/index.ts')],
    outfile: join(ROOT, 'packages/elm/modules/dist/page.mjs'),
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    target: 'es2020',
  });
  // npm packs no node_modules at a package's top.
  rmSync(join(DIST, 'node_modules'), { recursive: true, force: true });
  copyPackages([...SHARED_PACKAGES, 'elm/modules'], join(DIST, 'node_modules'));
  for (const file of ['prerender.cjs', 'prerender.d.cts'])
    cpSync(join(ROOT, 'packages/parcel/config', file), join(DIST, file));
  linkByPaths();
  for (const file of ['element.js', 'element.d.ts'])
    writeFileSync(join(DIST, file), "export * from './node_modules/@elm-parcel/element/dist/index.js';\n");
  cpSync(join(ROOT, 'packages/parcel/config/client.d.ts'), join(DIST, 'client.d.ts'));
  cpSync(join(ROOT, 'LICENSE'), join(DIST, 'LICENSE'));
  writeFileSync(join(DIST, 'webpack/module.elm'), '');
  writeCommonJsEntries();
}
