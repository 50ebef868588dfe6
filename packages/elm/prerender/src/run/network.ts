// A page has no network. Its requests are never answered, since a failure would put an error into the view.
import type { DOMWindow } from 'jsdom';
import { readBuilt } from './files';
import type { Job } from './job';

const TYPES: Record<string, string> = { json: 'application/json', wasm: 'application/wasm' };

/** `unanswered` gets the URL of each request. Only `fetch` can read the build's own files. */
export function cutOffNetwork(window: DOMWindow, job: Job, unanswered: Set<string>): void {
  const fullUrl = (url: unknown): string =>
    URL.canParse(String(url), window.document.baseURI)
      ? new URL(String(url), window.document.baseURI).href
      : String(url);

  class Connection extends window.EventTarget {
    readyState = 0;
    constructor(url: unknown) {
      super();
      unanswered.add(fullUrl(url));
    }
    send(): void {}
    close(): void {}
    postMessage(): void {}
    terminate(): void {}
  }

  class XMLHttpRequest extends window.EventTarget {
    readyState = 0;
    status = 0;
    upload = new window.EventTarget();
    open(_method: string, url: unknown): void {
      unanswered.add(fullUrl(url));
    }
    setRequestHeader(): void {}
    overrideMimeType(): void {}
    send(): void {}
    abort(): void {}
  }

  function fetch(input: string | URL | Request, options?: RequestInit): Promise<Response> {
    const request = input instanceof Request ? input : undefined;
    const url = fullUrl(request?.url ?? input);
    const isRead = /^get$/i.test(options?.method ?? request?.method ?? 'get');
    const file = isRead ? readBuilt(job, url) : undefined;
    if (!file) unanswered.add(url);
    const headers = { 'content-type': TYPES[file?.path.split('.').at(-1) ?? ''] ?? 'text/plain' };
    return new (window.Promise as PromiseConstructor)((resolve) => {
      if (file) resolve(new Response(new Uint8Array(file.bytes), { headers }));
    });
  }

  const states = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
  Object.assign(Connection, states);
  Object.assign(window, {
    fetch,
    XMLHttpRequest,
    WebSocket: Connection,
    EventSource: Connection,
    Worker: Connection,
  });
  Object.assign(window.navigator, { sendBeacon: () => true });
}
