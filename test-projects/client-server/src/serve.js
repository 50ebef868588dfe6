// Run `node dist/server/serve.js` in this project, and open /tea or /cake.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { createRenderer } from 'parcel-config-elm/prerender';

const folder = 'dist/client';
const renderer = createRenderer({ folder, publicUrl: './' });
const prices = new Map([
  ['/tea', 250],
  ['/cake', 420],
]);

async function answer(url) {
  if (prices.has(url)) return [200, 'text/html; charset=utf-8', await renderer.render(url, prices.get(url))];
  const script = url.endsWith('.js') && (await readFile(join(folder, basename(url))).catch(() => undefined));
  return script ? [200, 'text/javascript', script] : [404, 'text/plain', 'Not found'];
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request.url).catch((error) => {
    console.error(error.message);
    return [500, 'text/plain', 'The page could not be made'];
  });
  response.writeHead(status, { 'content-type': type }).end(body);
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
