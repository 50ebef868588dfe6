// A host that serves one release of the lazy site after another, and a tab that stays open meanwhile.
import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { open, type Tab } from '../../support/browser';
import { answerFrom, startServer } from '../../support/static-server';

export interface Host {
  /** The folder of the release that is served. */
  release: string;
  /** Answers for a script that the release lacks, or whose text matches `loses`. By default with a 404. */
  lacking?(response: ServerResponse): unknown;
  loses?: RegExp;
  headers?: Record<string, string>;
  /** Whether scripts come from a second origin, whose errors have no CORS header. */
  hasCdn?: boolean;
  isDown?: boolean;
  isPageDown?: boolean;
}

/** Shortens the pauses between tries. Playwright's clock would also hide how the page was loaded. */
const HURRY = `{
  const later = setTimeout;
  window.setTimeout = (work, delay) => later(work, Math.min(delay, 20));
}`;

/** The test may change `host` at any time. `script` runs at the start of each page, and can set `prefetches`. */
export async function openAt(host: Host, script = ''): Promise<Tab> {
  const answer: RequestListener = (request, response) => {
    if (host.isDown || (host.isPageDown && request.url === '/')) return request.destroy();
    response.setHeader('cache-control', 'no-store');
    for (const [name, value] of Object.entries(host.headers ?? {})) response.setHeader(name, value);
    if (request.url === '/') {
      const built = readFileSync(join(host.release, 'index.html'), 'utf8');
      const page = host.hasCdn ? built.replace(/src="?/g, `$&${cdn.url}`) : built;
      return response.setHeader('content-type', 'text/html').end(page);
    }
    const file = join(host.release, request.url);
    if (file.endsWith('.js') && (!existsSync(file) || host.loses?.test(readFileSync(file, 'utf8'))))
      return host.lacking ? host.lacking(response) : response.writeHead(404).end();
    answerFrom(host.release)(request, response.setHeader('access-control-allow-origin', '*'));
  };
  const [site, cdn] = [await startServer(answer), await startServer(answer)];
  onTestFinished(site.close);
  onTestFinished(cdn.close);

  const tab = await open('about:blank');
  await tab.page.addInitScript(`
    window.failures = [];
    Object.defineProperty(navigator, 'connection', { get: () => ({ saveData: !window.prefetches }) });
    addEventListener('parcel-elm:load-error', ({ detail }) => failures.push(detail));
    ${HURRY}
    ${script}`);
  await tab.page.goto(site.url);
  await tab.shows('at home');
  tab.loads = 0;
  return tab;
}
