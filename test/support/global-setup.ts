import { ensureBuilt } from '../../scripts/ensure-built.mjs';
import { ensureOfflineHome } from '../../scripts/offline-elm-home';

export default function setup(): void {
  ensureBuilt();
  ensureOfflineHome();
}
