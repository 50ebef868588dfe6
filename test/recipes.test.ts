import { cpSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { open, openBuilt } from './support/browser';
import { IMAGE_WIDTHS } from './support/images';
import { runNode } from './support/node';
import { build, serve } from './support/parcel';
import { example } from './support/project';

test('Elm modules from an installed npm package bring their files along', async () => {
  const app = example('shared-package');
  cpSync(app.path('design-kit'), app.path('node_modules/design-kit'), { recursive: true });
  await build(app);
  const tab = await openBuilt(app);
  await tab.shows('Badge: new');
  await tab.has(IMAGE_WIDTHS, [20]);
});

test.each([
  ['a workspace', 'design-kit'],
  ['a folder outside the project', '../design-kit'],
])('a package linked to %s is watched', async (_, folder) => {
  const app = example('shared-package');
  if (folder !== 'design-kit') cpSync(app.path('design-kit'), app.path(folder), { recursive: true });
  app.link('node_modules/design-kit', app.path(folder));
  const tab = await open((await serve(app)).url);
  app.edit(`${folder}/elm/Kit/Badge.elm`, 'Badge: ', 'Label: ');
  await tab.shows('Label: new');
  expect(tab.loads).toBe(1);
});

test('a client and a server that share a module build in one run, and the server renders each request', async () => {
  const app = example('client-server');
  await build(app, { entries: '.' });
  await (await openBuilt(app, '/client/')).shows('€12.05');
  expect(runNode(app, 'dist/server/server.js', '99')).toBe('€0.99');

  const server = spawn(process.execPath, ['dist/server/serve.js'], {
    cwd: app.root,
    env: { ...process.env, PORT: '0' },
  });
  onTestFinished(() => void server.kill());
  const url = String(await once(server.stdout, 'data')).trim();
  const prices = await Promise.all(
    ['/tea', '/cake'].map(async (path) => /€[\d.]+/.exec(await (await fetch(url + path)).text())?.[0]),
  );
  expect(prices).toEqual(['€2.50', '€4.20']);
  const tab = await open(`${url}/cake`);
  await tab.page.click('button');
  await tab.shows('€8.40');
});
