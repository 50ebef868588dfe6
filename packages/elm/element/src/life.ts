// Keeps an element's app in step with the element. All of that waits for a microtask: by then a move has put the
// element back, its creator has given it its properties, and no Elm app is in the middle of a draw.
import type { Input } from './inputs.js';
import { startApp, type RunningApp, type UntypedMain } from './running-app.js';
import type { SharedStyles } from './styles/shared-styles.js';

export interface Definition {
  main: UntypedMain;
  inputs: Input[];
  hasShadow: boolean;
  styles: SharedStyles;
}

export interface Life {
  get(input: Input): unknown;
  set(input: Input, value: unknown): void;
  /** Call it when the element enters or leaves the page. */
  settleSoon(): void;
}

export function lifeOf(element: HTMLElement, { main, inputs, hasShadow, styles }: Definition): Life {
  const values = new Map<Input, unknown>();
  const changes: [name: string, value: unknown][] = [];
  let app: RunningApp | undefined;
  let isDue = false;

  function get(input: Input): unknown {
    if (!values.has(input)) values.set(input, input.initial());
    return values.get(input);
  }

  function set(input: Input, value: unknown): void {
    // An object may have been changed in place.
    const isObject = typeof value === 'object' && value !== null;
    if (!isObject && values.has(input) && Object.is(values.get(input), value)) return;
    values.set(input, value);
    changes.push([input.name, value]);
    settleSoon();
  }

  /** A property that was set before the element was defined hides ours. */
  function takeOverEarlyProperties(): void {
    const properties = element as unknown as Record<string, unknown>;
    for (const input of inputs) {
      if (!Object.keys(properties).includes(input.name)) continue;
      const value = properties[input.name];
      delete properties[input.name];
      values.set(input, input.fromProperty(value));
    }
  }

  function start(): void {
    takeOverEarlyProperties();
    const shadow = hasShadow ? (element.shadowRoot ?? element.attachShadow({ mode: 'open' })) : undefined;
    if (shadow) styles.add(shadow);
    const flags = new Map(inputs.map((input) => [input.name, get(input)]));
    app = startApp(main, element, shadow ?? element, flags);
  }

  function stop(): void {
    if (element.shadowRoot) styles.remove(element.shadowRoot);
    const stopping = app;
    app = undefined;
    stopping?.stop();
  }

  function settle(): void {
    isDue = false;
    const changed = changes.splice(0);
    if (!element.isConnected) stop();
    else if (app) for (const [name, value] of changed) app.send(name, value);
    // A prerendered page holds the element, and not its view.
    else if (!('parcelElmPrerendering' in window)) start();
  }

  function settleSoon(): void {
    if (!isDue) queueMicrotask(settle);
    isDue = true;
  }

  return { get, set, settleSoon };
}
