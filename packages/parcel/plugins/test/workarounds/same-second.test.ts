import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { page } from '../../../../../test/support/elm-sources';
import { counter, LABEL, START_MAIN } from '../../../../../test/support/counter-app';
import { serve } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';

/** Asks as a browser does on a reload. `fetch` would add a header that forbids the answer "not modified". */
async function load(url: string, cached?: { date: string }) {
  const [response] = await once(
    get(url, { headers: cached && { 'If-Modified-Since': cached.date } }),
    'response',
  );
  return { status: response.statusCode, date: response.headers['last-modified'], body: await text(response) };
}

async function serveCounter() {
  const app = project({
    'src/index.html': page(),
    'src/index.js': START_MAIN,
    'src/Main.elm': counter('element'),
    'src/Label.elm': LABEL,
  });
  const parcel = await serve(app);
  const bundle = app.list('dist').find((file) => file.endsWith('.js'));
  // The build is reported to us before the server has started.
  await expect.poll(() => load(parcel.url)).toMatchObject({ status: 200 });
  return { app, parcel, bundle, url: `${parcel.url}/${bundle}` };
}

test('a reload gets a bundle that was written in the same second as the one in its cache', async () => {
  const { app, parcel, bundle, url } = await serveCounter();
  let cached = await load(url);
  let wasSameSecond = false;
  for (let save = 1; !wasSameSecond; save++) {
    const line = `window.save = ${save};`;
    await parcel.after(
      () => app.write({ 'src/index.js': `${START_MAIN}\n${line}` }),
      () => app.read(`dist/${bundle}`).includes(line),
    );
    const reloaded = await load(url, cached);
    expect(reloaded.status).toBe(200);
    expect(reloaded.body).toContain(line);
    wasSameSecond = reloaded.date === cached.date;
    cached = reloaded;
  }
});

test('a reload can keep a bundle that was not written again', async () => {
  const { url } = await serveCounter();
  expect(await load(url, await load(url))).toMatchObject({ status: 304 });
});
