import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { open, type Tab } from '../support/browser';
import type { Folder } from '../support/folder';
import { IMAGE_WIDTHS, svg } from '../support/images';
import { runInShell, serveInShell } from '../support/readme';
import { Recipe } from '../support/recipes';
import { serveFolder } from '../support/static-server';

const recipe = new Recipe('A single-page app under a sub-path');

function shopWithLogo(): Folder {
  return recipe
    .project()
    .write({ 'src/logo.svg': svg(20) })
    .edit('src/Main.elm', '[ h1 []', '[ Html.img [ Html.Attributes.src "url:./logo.svg" ] [], h1 []');
}

/** The server that the recipe asks for: dist is /shop/, and index.html answers for all that is no file there. */
async function host(app: Folder): Promise<string> {
  const files = await serveFolder(app.path('dist'), '/shop');
  onTestFinished(files.close);
  const server = createServer(async (request, response) => {
    let file = await fetch(new URL(request.url, files.url));
    if (!file.ok && request.url.startsWith('/shop/')) file = await fetch(`${files.url}/`);
    response.writeHead(file.status, { 'content-type': file.headers.get('content-type') });
    response.end(await file.text());
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Enters by a deep link, and follows a link of the app. */
async function browse(origin: string): Promise<Tab> {
  await (await open(`${origin}/shop/`)).shows('Home', 'h1');
  const tab = await open(`${origin}/shop/items/3`);
  await tab.shows('Item 3', 'h1');
  await tab.has(IMAGE_WIDTHS, [20]);
  await tab.page.click('a');
  await tab.shows('Item 7', 'h1');
  expect(tab.page.url()).toBe(`${origin}/shop/items/7`);
  expect(tab.loads).toBe(1);
  return tab;
}

test('deep links, links and files work in a build', async () => {
  const app = shopWithLogo();
  await runInShell(app, recipe.command('parcel build'));
  await browse(await host(app));
});

test('they work when serving, and an edit keeps the page and its history', async () => {
  const app = shopWithLogo();
  const tab = await browse(await serveInShell(app, recipe.command('parcel serve')));
  app.edit('src/Main.elm', '"Item "', '"Article "');
  await tab.shows('Article 7', 'h1');
  await tab.page.goBack();
  await tab.shows('Article 3', 'h1');
  expect(tab.loads).toBe(1);
});

test('a relative public URL breaks deep links', async () => {
  const app = recipe.project();
  await runInShell(app, recipe.command('parcel build').replace('/shop/', './'));
  const tab = await open(`${await host(app)}/shop/items/7`);
  expect(tab.requests).toContainEqual(expect.stringMatching(/^\/shop\/items\/.+\.js$/));
  expect(await tab.page.locator('h1').count()).toBe(0);
});
