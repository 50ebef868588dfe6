// What start-up code often uses and jsdom lacks. All of it does nothing, as on a page that nobody looks at.
import type { DOMWindow } from 'jsdom';

const nothing = (): void => {};

/** Node's own work as a browser's do. Each page gets a subclass, so that it cannot change them for the next. */
const CLASSES_OF_NODE = { TextEncoder, TextDecoder, Request, Response, Headers, ReadableStream };

/** Any method of it can be called, and gives another such object. */
function anything(): unknown {
  return new Proxy(() => {}, {
    get(_, name) {
      if (name === Symbol.toPrimitive) return () => 0;
      return name === 'then' || typeof name === 'symbol' ? undefined : anything();
    },
    set: () => true,
    apply: anything,
  });
}

/** Gives the canvases that were drawn on. */
export function addStandIns(window: DOMWindow): Set<Element> {
  const never = (): Promise<never> => new (window.Promise as PromiseConstructor)(nothing);
  const target = (fields: object): EventTarget => Object.assign(new window.EventTarget(), fields);

  class Observer {
    observe = nothing;
    unobserve = nothing;
    disconnect = nothing;
    takeRecords = (): never[] => [];
  }
  class BroadcastChannel extends window.EventTarget {
    postMessage = nothing;
    close = nothing;
  }

  for (const [name, Class] of Object.entries(CLASSES_OF_NODE))
    window[name] = class extends (Class as new () => object) {};
  Object.assign(window, {
    IntersectionObserver: Observer,
    ResizeObserver: Observer,
    PerformanceObserver: Observer,
    BroadcastChannel,
    structuredClone: (value: unknown) => structuredClone(value),
    matchMedia: (media: string) =>
      target({ media, matches: false, addListener: nothing, removeListener: nothing }),
    CSS: { supports: () => false, escape: (name: string) => name.replace(/[^\w-]/g, '\\$&') },
    indexedDB: { open: () => target({}), deleteDatabase: () => target({}) },
  });
  Object.assign(window.performance, { mark: nothing, measure: nothing, getEntriesByType: () => [] });
  Object.assign(window.document, {
    fonts: target({ ready: never(), load: never, add: nothing }),
    write: nothing,
    writeln: nothing,
  });
  Object.assign(window.Element.prototype, {
    scroll: nothing,
    scrollTo: nothing,
    scrollBy: nothing,
    scrollIntoView: nothing,
  });
  Object.assign(window.HTMLDialogElement.prototype, { show: nothing, showModal: nothing, close: nothing });
  Object.assign(window.HTMLMediaElement.prototype, { play: never });

  // Without a context, elm-explorations/webgl would tell the visitor to enable WebGL.
  const drawnOn = new Set<Element>();
  Object.assign(window.HTMLCanvasElement.prototype, {
    getContext(this: Element): unknown {
      drawnOn.add(this);
      return anything();
    },
  });
  return drawnOn;
}
