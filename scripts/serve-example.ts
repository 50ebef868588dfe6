// `npm start [-- <name>]` serves one of test-projects/ in place, so that edits to it show.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ensureOfflineHome, OFFLINE_HOME } from './offline-elm-home';
import { ROOT } from './paths.mjs';

const [name = 'several-mains', ...flags] = process.argv.slice(2);
const cwd = join(ROOT, 'test-projects', name);
if (!existsSync(join(cwd, 'src/index.html'))) {
  console.error(`test-projects/${name} has no src/index.html to serve.`);
  process.exit(2);
}
ensureOfflineHome();
// A project may import from the package, as users do.
const installed = join(cwd, 'node_modules/parcel-config-elm');
if (!existsSync(installed)) {
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(ROOT, installed, 'junction');
}
const folders = ['--cache-dir', join(cwd, '.parcel-cache'), '--dist-dir', join(cwd, 'dist')];
const args = [
  'src/index.html',
  '--config',
  join(ROOT, 'packages/parcel/config/index.json'),
  ...folders,
  ...flags,
];
const env = { ...process.env, ELM_HOME: OFFLINE_HOME };
const parcel = spawn(process.execPath, [join(ROOT, 'node_modules/parcel/lib/bin.js'), ...args], {
  cwd,
  env,
  stdio: 'inherit',
});
parcel.on('exit', (code) => process.exit(code ?? 1));
process.on('SIGTERM', () => parcel.kill());
