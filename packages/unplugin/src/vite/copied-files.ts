import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { lookup } from 'mrmime';
import type { ViteDevServer } from 'vite';
import type { FilePath, Module } from '@elm-parcel/modules';

/** Serves the files that a build would copy to its output folder. */
export class CopiedFiles {
  /** By their URLs. */
  readonly #sources = new Map<string, FilePath>();

  constructor(readonly server: ViteDevServer) {
    server.middlewares.use(({ url = '' }, response, next) => {
      const source = this.#sources.get(url.replace(/\?.*/, ''));
      if (source === undefined) return next();
      const headers = {
        'content-type': lookup(source) ?? 'application/octet-stream',
        'cache-control': 'no-cache',
      };
      readFile(source).then(
        (contents) => response.writeHead(200, headers).end(contents),
        () => next(),
      );
    });
  }

  add(copies: Module['copies']): void {
    for (const { from, to } of copies)
      this.#sources.set(posix.join(this.server.config.base, encodeURI(to)), from);
  }
}
