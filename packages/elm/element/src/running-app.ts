// One run of an element's app, from its start to its stop.

interface Port {
  send?(value: unknown): void;
  subscribe?(callback: (value: unknown) => void): void;
}

export interface UntypedMain {
  init(options: { node: Node; flags: unknown }): { ports?: Record<string, Port>; stop?(): void };
}

export interface RunningApp {
  /** An input that has no port is only a flag, and its change is for the next start. */
  send(name: string, value: unknown): void;
  stop(): void;
}

/** As an uncaught error, which does not keep the other inputs from Elm. */
function report(message: string, cause: unknown): void {
  const reason = cause instanceof Error ? cause.message : String(cause);
  queueMicrotask(() => {
    throw new Error(`${message}\n${reason}`, { cause });
  });
}

/** Gives nothing if the app does not start. */
export function startApp(
  main: UntypedMain,
  element: HTMLElement,
  container: ParentNode,
  values: Map<string, unknown>,
): RunningApp | undefined {
  const tag = `<${element.localName}>`;
  // What Elm's decoder does not read is no flag, so it goes through its port.
  const unread = new Map(values);
  const flags = {};
  for (const [name, value] of values) {
    const get = (): unknown => {
      unread.delete(name);
      return value;
    };
    Object.defineProperty(flags, name, { enumerable: true, get });
  }

  const node = container.appendChild(document.createElement('div'));
  let app: ReturnType<UntypedMain['init']>;
  try {
    app = main.init({ node, flags });
  } catch (error) {
    node.remove();
    const unset = [...values.keys()].filter((name) => values.get(name) === null);
    report(
      `${tag} could not start.${unset.length > 0 ? ` It has no value for: ${unset.join(', ')}.` : ''}`,
      error,
    );
    return undefined;
  }

  const ports = app.ports ?? {};
  for (const [name, port] of Object.entries(ports))
    port.subscribe?.((detail) => {
      element.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
    });

  const send: RunningApp['send'] = (name, value) => {
    try {
      (ports[`${name}Changed`]?.send ?? ports[name]?.send)?.(value);
    } catch (error) {
      report(`${tag} could not take its "${name}".`, error);
    }
  };
  for (const [name, value] of unread) if (value !== null) send(name, value);

  return {
    send,
    stop() {
      if (!app.stop)
        throw new Error(`${tag} cannot stop its app, since parcel-elm does not know its kernel.`);
      app.stop();
      node.remove();
    },
  };
}
