import type { ViteDevServer } from 'vite';
import { REQUEST } from '@elm-parcel/modules';

/** The same for a module's id and its URL, where it may follow Vite's own parameters. */
const queryIn = (idOrUrl: string): string | undefined => REQUEST.exec(idOrUrl)?.[0].slice(1);

/** Tells a running page that fetches an update from one that lacks the module. Vite's `load` hook cannot. */
export class UpdateFetches {
  readonly #unanswered = new Set<{ query: string; isUpdate: boolean }>();

  constructor(server: ViteDevServer) {
    server.middlewares.use(({ url = '', headers }, response, next) => {
      const query = queryIn(url);
      if (query) {
        // Vite's client imports each update. If a referrer policy hides that, the page counts as lacking the module.
        const fetch = { query, isUpdate: headers.referer?.endsWith('/@vite/client') ?? false };
        this.#unanswered.add(fetch);
        response.once('close', () => this.#unanswered.delete(fetch));
      }
      next();
    });
  }

  /** Whether pages wait for this module, and all of them run an older version of it. */
  areAllThatWaitFor(id: string): boolean {
    const fetches = [...this.#unanswered].filter(({ query }) => query === queryIn(id));
    return fetches.length > 0 && fetches.every(({ isUpdate }) => isUpdate);
  }
}
