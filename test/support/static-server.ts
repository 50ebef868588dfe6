import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { unescape } from 'node:querystring';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Answers with the files of `directory`, under the path `base`. */
export function answerFrom(directory: string, base = ''): RequestListener {
  return async (request, response) => {
    const path = unescape(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const body =
      path.startsWith(base) &&
      (await readFile(join(directory, path.slice(base.length))).catch(() => undefined));
    const statusWithoutBody = path === '/favicon.ico' ? 204 : 404;
    const status = body ? 200 : statusWithoutBody;
    response
      .writeHead(status, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(body || '');
  };
}

export async function startServer(answer: RequestListener): Promise<{ url: string; close(): void }> {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, close: () => void server.close().closeAllConnections() };
}

/** Serves `directory` under the path `base`. */
export async function serveFolder(directory: string, base = ''): Promise<{ url: string; close(): void }> {
  const { url, close } = await startServer(answerFrom(directory, base));
  return { url: url + base, close };
}
