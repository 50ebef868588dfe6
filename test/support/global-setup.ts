import { ensureChromium } from './chromium';
import { ensureOfflineHome } from './elm';

export default function setup(): void {
  ensureOfflineHome();
  ensureChromium();
}
