import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Tab } from './support/browser';
import { ensureChromium } from './support/chromium';
import { page, staticMain, workerMain } from './support/elm-sources';
import type { Folder } from './support/folder';
import { freePort } from './support/free-port';
import { counter, LABEL, START_MAIN } from './support/hot-apps';
import { build, watch } from './support/parcel';
import { ROOT } from './support/paths';
import { project } from './support/project';
import { serveFolder } from './support/static-server';

const ENTRY = { entries: 'src/manifest.json' };

/** Elm in each place of an extension: its popup, its background and a content script. */
function extension(): Folder {
  return project({
    '.parcelrc': { extends: ['@parcel/config-webextension', 'parcel-config-elm/plugins'] },
    'src/manifest.json': {
      manifest_version: 3,
      name: 'Elm',
      version: '1.0',
      action: { default_popup: 'popup.html' },
      background: { service_worker: 'background.js', type: 'module' },
      content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['content.js'] }],
    },
    'src/popup.html': page(),
    'src/index.js': START_MAIN.replace('Main.elm', 'Main.elm?with=./Badge.elm'),
    'src/Main.elm': counter('element'),
    'src/Label.elm': LABEL,
    'src/Background.elm': workerMain('Background'),
    'src/background.js': `import { Elm } from './Background.elm';
      Elm.Background.init().ports.sayBackground.subscribe((text) => (self.said = text));`,
    'src/Badge.elm': staticMain('Badge', '"from the content script"'),
    'src/content.js': `import { Elm } from './Badge.elm';\nElm.Badge.init({ node: document.getElementById('slot') });`,
    '../site/index.html': '<p id="slot"></p>',
  }).link('node_modules/@parcel/config-webextension', join(ROOT, 'node_modules/@parcel/config-webextension'));
}

/** Loads the built extension, checks its background and its content script, and opens its popup. */
async function loadInChromium(app: Folder): Promise<Tab> {
  const context = await chromium.launchPersistentContext(app.path('../profile'), {
    executablePath: ensureChromium(),
    ignoreDefaultArgs: ['--disable-extensions'],
    args: ['--disable-gpu', '--disable-quic', `--load-extension=${app.path('dist')}`],
  });
  onTestFinished(() => context.close());
  const background = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  await expect.poll(() => background.evaluate('self.said')).toBe('Background');

  const site = await serveFolder(app.path('../site'));
  onTestFinished(site.close);
  const visited = new Tab(await context.newPage());
  await visited.page.goto(site.url);
  await visited.shows('from the content script');

  const popup = new Tab(await context.newPage());
  const path = JSON.parse(app.read('dist/manifest.json')).action.default_popup;
  await popup.page.goto(new URL(path, background.url()).href);
  await popup.page.click('.Main');
  await popup.shows('one 1.');
  return popup;
}

test('a web extension runs in Chromium', async () => {
  const app = extension();
  await build(app, ENTRY);
  const popup = await loadInChromium(app);
  expect(await popup.page.evaluate('Object.keys(Elm)')).toEqual(['Badge', 'Main']);
  expect(popup.errors).toEqual([]);
});

test('a web extension runs as parcel watch builds it', async () => {
  const app = extension();
  await watch(app, { ...ENTRY, parcel: { hmrOptions: { host: 'localhost', port: await freePort() } } });
  const popup = await loadInChromium(app);
  expect(popup.errors).toEqual([]);
});
