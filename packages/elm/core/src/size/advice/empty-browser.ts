// Just enough of a browser for an Elm app to start, get its data and draw. Nothing is sent anywhere.

/** In each, the app gets the answers, timers and frames that it asked for. Some apps never stop asking. */
const ROUNDS = 4;
/** What comes later is no part of the first load, such as fetching chunks ahead. */
const MAX_DELAY_MS = 1000;
/** The body of every response. */
const BODY = '{"any":"thing"}';

const INERT_GLOBALS = `window self navigator clearTimeout setInterval clearInterval cancelAnimationFrame
  FormData Blob FileReader Image MouseEvent URL`.split(/\s+/);

export interface EmptyBrowser {
  globals: Record<string, unknown>;
  /** For an app to draw in. */
  node: unknown;
  /** The `src` of every element. */
  sources: Set<unknown>;
  settle(): void;
}

type Later = (work: () => void) => void;

/** Can be called, constructed, read and written, and always gives itself. */
function inertObject(onSet: (key: PropertyKey, value: unknown) => void): object {
  // lydell's fork of elm/virtual-dom keeps this on the root, and refuses to start on a node that has one.
  let elmTree: unknown;
  const inert: object = new Proxy(function () {}, {
    get(_, key) {
      if (key === 'elmTree') return elmTree;
      return key === Symbol.toPrimitive ? () => 0 : inert;
    },
    set(_, key, value) {
      if (key === 'elmTree') elmTree = value;
      onSet(key, value);
      return true;
    },
    apply: () => inert,
    construct: () => inert,
  });
  return inert;
}

/** An object with these fields, whose others are inert. */
function inertWith(inert: object, fields: object): object {
  return Object.create(inert, Object.getOwnPropertyDescriptors(fields)) as object;
}

function succeedingRequest(inert: object, later: Later): object {
  return inertWith(inert, {
    status: 200,
    statusText: 'OK',
    response: BODY,
    responseURL: '',
    getAllResponseHeaders: () => '',
    addEventListener: (type: string, listener: () => void) => type === 'load' && later(listener),
  });
}

/** It is at `path` of some site, and follows the app's redirects. Every response holds `json`. */
export function emptyBrowser(path: string, json: unknown): EmptyBrowser {
  const sources = new Set<unknown>();
  const inert = inertObject((key, value) => key === 'src' && sources.add(value));
  const location = new URL(path, 'https://example.com');
  const navigate = (_state: unknown, _title: string, url: string): void => {
    location.href = new URL(url, location).href;
  };
  const waiting: (() => void)[] = [];
  const later: Later = (work) => waiting.push(work);
  return {
    globals: {
      ...Object.fromEntries(INERT_GLOBALS.map((name) => [name, inert])),
      document: inertWith(inert, { location }),
      history: inertWith(inert, { pushState: navigate, replaceState: navigate }),
      location,
      requestAnimationFrame: later,
      setTimeout: (work: () => void, delay = 0) => delay <= MAX_DELAY_MS && later(work),
      XMLHttpRequest: function () {
        return succeedingRequest(inert, later);
      },
      JSON: { stringify: JSON.stringify, parse: (text: string) => (text === BODY ? json : JSON.parse(text)) },
    },
    node: inert,
    sources,
    settle() {
      for (let round = 0; round < ROUNDS; round++) for (const work of waiting.splice(0)) work();
    },
  };
}
