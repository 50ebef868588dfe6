import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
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

const HEADLESS_SHELL = 'chromium-headless-shell';

/** Loading it takes half a second, and many files that import this one open no page. */
const playwright = (): BrowserType => createRequire(import.meta.url)('playwright-core').chromium;

function placesOnPath(commands: string[]): string[] {
  return (process.env.PATH ?? '').split(delimiter).flatMap((dir) => commands.map((name) => join(dir, name)));
}

function findChromium(): string | undefined {
  return [
    process.env.CHROMIUM_PATH,
    ...placesOnPath(COMMANDS),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    playwright().executablePath(),
  ].find((path) => path && existsSync(path));
}

/** The same engine without windows, so that a page costs about half as much. It takes no extensions. */
export function findHeadlessShell(): string | undefined {
  if (process.env.CHROMIUM_PATH) return undefined;
  return placesOnPath([HEADLESS_SHELL]).find((path) => existsSync(path));
}

const run = (command: string, ...args: string[]) => spawnSync(command, args, { stdio: 'inherit' });
const aptInstall = (name: string) =>
  run('apt-get', 'install', '-qq', '--yes', '--no-install-recommends', name);

/** Uses a Chromium that is there, else the system's package (as root), else Playwright's download. */
export function ensureChromium(): string {
  if (!findChromium() && process.getuid?.() === 0) {
    run('apt-get', 'update', '-qq');
    aptInstall('chromium');
    // By itself, since not every system has it.
    aptInstall(HEADLESS_SHELL);
  }
  if (!findChromium())
    run(process.execPath, join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', 'chromium');
  const found = findChromium();
  if (!found) throw new Error('Chromium was not found and could not be installed. Set CHROMIUM_PATH.');
  return found;
}

export function launchChromium(executablePath = ensureChromium()): Promise<Browser> {
  const features = `--disable-features=${[...PLAYWRIGHTS_FEATURES, ...UNUSED_FEATURES, SPARE_RENDERER].join()}`;
  return playwright().launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', features],
  });
}
