import { onTestFinished } from 'vitest';
import { open, type Tab } from '../../../../../test/support/browser';
import type { Folder } from '../../../../../test/support/folder';
import { answerFrom, startServer } from '../../../../../test/support/static-server';

/** Opens a page from a host that lets nothing be cached, and lists the paths that the host was asked for. */
export async function visit(app: Folder, path = '/', headers = {}): Promise<Tab & { asked: string[] }> {
  const asked: string[] = [];
  const answer = answerFrom(app.path('dist'));
  const server = await startServer((request, response) => {
    asked.push(request.url);
    response.setHeaders(new Map(Object.entries({ 'cache-control': 'no-store', ...headers })));
    answer(request, response);
  });
  onTestFinished(server.close);
  return Object.assign(await open(server.url + path), { asked });
}

/** Calls the page's `start`, and gives the elements that were not there before, by their tags. */
export function startAndListNew({ page }: Tab, flags?: unknown): Promise<string[]> {
  return page.evaluate(async (given) => {
    const before = new Set(document.querySelectorAll('*'));
    await globalThis.start(given);
    return [...document.querySelectorAll('*')]
      .filter((each) => !before.has(each))
      .map((each) => each.localName);
  }, flags);
}
