// Compiles the packages, and copies them into packages/parcel/config/node_modules, where Parcel looks for a config's
// plugins. They cannot be the root package's dependencies, since Bun and Yarn would ask the registry for them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { assembleUnplugin } from './assemble-unplugin.mjs';
import { copyPackages, SHARED_PACKAGES } from './copy-packages.mjs';
import { PLUGINS, ROOT, TYPESCRIPT } from './paths.mjs';

const { status } = spawnSync(process.execPath, [TYPESCRIPT, '--build'], { cwd: ROOT, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// The whole of cldr-core is many times as large as the files that translations need.
const cldr = dirname(createRequire(import.meta.url).resolve('cldr-core/package.json'));
const cldrFiles = [
  'LICENSE',
  ...['plurals', 'ordinals', 'parentLocales'].map((name) => `supplemental/${name}.json`),
];
for (const file of cldrFiles)
  cpSync(join(cldr, file), join(ROOT, 'packages/elm/generators/dist/cldr', basename(file)));

rmSync(PLUGINS, { recursive: true, force: true });
copyPackages([...SHARED_PACKAGES, 'parcel/plugins'], PLUGINS);
assembleUnplugin();

// Parcel wants each plugin to be a package that is named after its kind. These only lead to the code.
const { version, license, engines } = JSON.parse(
  readFileSync(join(ROOT, 'packages/parcel/plugins/package.json'), 'utf8'),
);
for (const kind of ['resolver', 'transformer', 'namer', 'runtime', 'reporter']) {
  const name = `@elm-parcel/parcel-${kind}`;
  mkdirSync(join(PLUGINS, name));
  writeFileSync(join(PLUGINS, name, 'package.json'), JSON.stringify({ name, version, license, engines }));
  writeFileSync(
    join(PLUGINS, name, 'index.js'),
    `module.exports = require('@elm-parcel/parcel-plugins/dist/${kind}');\n`,
  );
}
