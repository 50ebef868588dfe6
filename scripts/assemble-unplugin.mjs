// Adds to what TypeScript wrote in packages/unplugin/dist all that its tarball needs to work by itself.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  cpSync(join(ROOT, 'packages/parcel/config/client.d.ts'), join(DIST, 'client.d.ts'));
  cpSync(join(ROOT, 'LICENSE'), join(DIST, 'LICENSE'));
  writeFileSync(join(DIST, 'webpack/module.elm'), '');
  writeCommonJsEntries();
}
