import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { ROOT } from './paths';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Each new window would load these parts of the address bar, in a process that costs more than most tests' pages. */
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

/** It starts one more renderer with each context, for a second site that no test visits. */
const SPARE_RENDERER = 'SpareRendererForSitePerProcess';

/** Chromium heeds only the last `--disable-features`, so ours must also name those that Playwright turns off. */
const PLAYWRIGHTS_FEATURES = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((dir) => COMMANDS.map((name) => join(dir, name)));
  return [
    process.env.CHROMIUM_PATH,
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** Uses a Chromium that is there, else the system's package (as root), else Playwright's download. */
export function ensureChromium(): string {
  const run = (command: string, ...args: string[]) => spawnSync(command, args, { stdio: 'inherit' });
  if (!findChromium() && process.getuid?.() === 0) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', 'chromium');
  }
  if (!findChromium())
    run(process.execPath, join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', 'chromium');
  const found = findChromium();
  if (!found) throw new Error('Chromium was not found and could not be installed. Set CHROMIUM_PATH.');
  return found;
}

export function launchChromium(): Promise<Browser> {
  const features = `--disable-features=${[...PLAYWRIGHTS_FEATURES, ...UNUSED_FEATURES, SPARE_RENDERER].join()}`;
  return chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-gpu', '--disable-quic', features],
  });
}
