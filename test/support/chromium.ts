import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { ROOT } from './paths';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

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
  return chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic'] });
}
