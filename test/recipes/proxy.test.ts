import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../support/browser';
import { serve } from '../support/parcel';
import { Recipe } from '../support/recipes';

const recipe = new Recipe('A proxy to an API');

/** An API without CORS headers, which lists what it was asked for. */
async function startApi(): Promise<{ host: string; requests: string[] }> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.headers.host + request.url);
    response.writeHead(200, { 'content-type': 'application/json' }).end('{ "name": "Ada" }');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

async function answerOf(url: string): Promise<string> {
  const response = await fetch(url);
  return `${response.status} ${response.headers.get('content-type').split(';')[0]}`;
}

test('the page reaches the API through Parcel, and hot reload goes on', async () => {
  const api = await startApi();
  const app = recipe.project().edit('.proxyrc', '127.0.0.1:8000', api.host);
  const { url } = await serve(app);
  const tab = await open(url);
  await tab.shows('Hello, Ada');
  app.edit('src/Main.elm', 'Hello', 'Welcome');
  await tab.shows('Welcome, Ada');

  expect(await answerOf(`${url}/api-keys`)).toBe('200 text/html');
  expect(api.requests).toEqual([`${api.host}/user`]);
});

test('a changed key counts from the next start, and is a prefix', async () => {
  const api = await startApi();
  const app = recipe.project().edit('.proxyrc', '127.0.0.1:8000', api.host);
  const first = await serve(app);
  expect(await answerOf(`${first.url}/api/user`)).toBe('200 application/json');
  await first.after(() => app.edit('.proxyrc', '"/api/"', '"/api"').edit('src/Main.elm', 'Hello', 'Hi'));
  expect(await answerOf(`${first.url}/api-keys`)).toBe('200 text/html');
  await first.stop();

  const second = await serve(app);
  expect(await answerOf(`${second.url}/api-keys`)).toBe('200 application/json');
});
