// Builds the package after an install: in a clone, and wherever a package manager has fetched it from git.
// It is JavaScript because it must run before any tool is installed.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { PLUGINS, ROOT, TYPESCRIPT } from './paths.mjs';

const { npm_config_user_agent: manager = '', npm_execpath: managerPath = '' } = process.env;

/** Bun runs this inside the user's node_modules, without the tools that a build needs. */
function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), 'parcel-elm-'));
  try {
    cpSync(ROOT, copy, { recursive: true, filter: (path) => relative(ROOT, path) !== 'node_modules' });
    execFileSync(managerPath, ['install', '--ignore-scripts'], { cwd: copy, stdio: 'inherit' });
    execFileSync(process.execPath, [join(copy, 'scripts/build.mjs')], { stdio: 'inherit' });
    cpSync(join(copy, relative(ROOT, PLUGINS)), PLUGINS, { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * Yarn 1 packs no folder named node_modules. So that one travels under another name, and is renamed once installed.
 * Each later install undoes this, and then runs the script again.
 */
function renameForYarn1() {
  renameSync(PLUGINS, join(PLUGINS, '../packed'));
  const path = join(ROOT, 'package.json');
  /** @type {{ scripts: Record<string, string> }} */
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  const restore = [
    "process.chdir('packages/parcel/config');",
    "if (!fs.existsSync('packed')) process.exit();",
    "fs.rmSync('node_modules', { recursive: true, force: true });",
    "fs.renameSync('packed', 'node_modules');",
  ];
  manifest.scripts.postinstall = `node -e "${restore.join(' ')}"`;
  writeFileSync(path, JSON.stringify(manifest, null, 2));
}

if (manager.startsWith('bun/') && !existsSync(TYPESCRIPT)) {
  buildInCopy();
} else {
  await import('./build.mjs');
  // That is the folder into which Yarn 1 clones a dependency.
  if (manager.startsWith('yarn/1.') && ROOT.endsWith('.prepare')) renameForYarn1();
}
