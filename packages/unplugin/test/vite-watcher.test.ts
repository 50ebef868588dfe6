import { once } from 'node:events';
import { relative } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../../../test/support/project';
import elm from '../dist/vite.js';

async function serverWith(watch: object | null) {
  const app = project({
    'elm-stuff/0.19.1/Main.elmi': '',
    'elm-stuff/parcel-elm/seen.json': '',
    'elm-stuff/generated/Api.elm': '',
    'elm-stuff/own/notes.txt': '',
  });
  let ready: Promise<unknown>;
  const listener = {
    name: 'listener',
    configureServer({ watcher }) {
      ready = once(watcher, 'ready');
    },
  };
  const server = await createServer({
    configFile: false,
    root: app.root,
    plugins: [elm(), listener],
    server: { middlewareMode: true, ws: false, watch },
  });
  onTestFinished(() => server.close());
  return { app, server, ready };
}

test("Vite watches neither the compiler's caches nor what the user ignores, but the rest of elm-stuff", async () => {
  const { app, server, ready } = await serverWith({ ignored: /notes/ });
  await ready;
  const watched = () =>
    Object.entries(server.watcher.getWatched())
      .filter(([folder]) => /^elm-stuff./.test(relative(app.root, folder)))
      .flatMap(([, files]) => files);
  await expect.poll(watched).toEqual(['Api.elm']);
});

test('a watcher that is turned off stays off', async () => {
  expect((await serverWith(null)).server.config.server.watch).toBeNull();
});
