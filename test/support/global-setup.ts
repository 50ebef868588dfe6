import { ensureBuilt } from '../../scripts/ensure-built.mjs';
import { COMPILER, ensureOfflineHome, IS_OFFLINE } from './elm';
import { staticMain } from './elm-sources';
import { Folder } from './folder';
import { startSharing } from './made-once';
import { make } from './plain-make.cjs';

/** Has Elm download and build them once. Tests run side by side, and some copy them from ELM_HOME. */
function ensureCurrentPackages(): void {
  const app = new Folder().write({ 'src/Main.elm': staticMain('Main') });
  try {
    make(COMPILER, app, ['src/Main.elm', '--output=main.js']);
  } finally {
    app.dispose();
  }
}

export default function setup(): () => void {
  ensureBuilt();
  ensureOfflineHome();
  if (!IS_OFFLINE) ensureCurrentPackages();
  return startSharing();
}
