import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage } from 'node:http';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';

export const description: Description = {
  name: 'same-second',
  fault:
    "Parcel's server tells by a date in whole seconds whether a browser's copy of a file is current. So " +
    'if two builds write a bundle within one second, a reload keeps the first. That check came with ' +
    'https://github.com/parcel-bundler/parcel/pull/8166.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: 'After two builds within one second, a reload may show the first.',
};

/** Node announces each request here, before its server handles it. Parcel offers plugins no such place. */
const REQUESTS = 'http.server.request.start';

const dateNow = (): string => new Date().toUTCString();

/** The seconds that two builds have shared. A browser that names one of them gets the whole file. */
class SharedSeconds {
  readonly #dates = new Set<string>();
  #lastSuccess: string | undefined;

  constructor(readonly port: number) {}

  buildSucceeded(): void {
    this.#lastSuccess = dateNow();
  }

  buildStarted(): void {
    if (this.#lastSuccess === dateNow()) this.#dates.add(this.#lastSuccess);
  }

  readonly correctRequest = (message: unknown): void => {
    const { headers, socket } = (message as { request: IncomingMessage }).request;
    const isShared = this.#dates.has(headers['if-modified-since'] ?? '');
    if (isShared && socket.localPort === this.port) delete headers['if-modified-since'];
  };
}

/** For each Parcel that is serving. */
const servers = new Map<string, SharedSeconds>();

export const keepReloadsCurrent: Patch = {
  description,
  apply({ type }, { instanceId, serveOptions }) {
    if (type === 'watchStart' && serveOptions) {
      if (typeof serveOptions.port !== 'number') return 'a number in serveOptions.port';
      servers.set(instanceId, new SharedSeconds(serveOptions.port));
    }
    const seconds = servers.get(instanceId);
    if (!seconds) return undefined;
    if (type === 'watchStart') subscribe(REQUESTS, seconds.correctRequest);
    if (type === 'buildStart') seconds.buildStarted();
    if (type === 'buildSuccess') seconds.buildSucceeded();
    if (type === 'watchEnd') {
      unsubscribe(REQUESTS, seconds.correctRequest);
      servers.delete(instanceId);
    }
    return undefined;
  },
};
