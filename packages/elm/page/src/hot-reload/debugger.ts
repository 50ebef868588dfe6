// The little that we rely on in the debugger of elm/browser 1.0. It puts a model and messages of its own around the app's.

export interface DebuggerModel {
  history: { numMessages: number };
  /** Holds the app's newest model, and while paused an older one too. */
  state: Record<string, unknown>;
  popout: unknown;
  layout?: unknown;
}

export function hasHistory(model: unknown): boolean {
  return (model as DebuggerModel).history.numMessages > 0;
}

/** A debugger that has just started, in the window of the one that ran so far. */
export function inSameWindow(started: unknown, running: unknown): DebuggerModel {
  const { popout, layout } = running as DebuggerModel;
  return { ...(started as DebuggerModel), popout, layout };
}

/** The debugger with its history, around another model of the same type. */
export function withUserModel(outer: unknown, replaced: unknown, model: unknown): DebuggerModel {
  const { state } = outer as DebuggerModel;
  const fields = Object.entries(state).map(([key, value]) => [key, value === replaced ? model : value]);
  return { ...(outer as DebuggerModel), state: Object.fromEntries(fields) };
}

/** Converts the app's message inside one of the debugger's. Gives nothing if `convert` does. */
export function mapUserMessage(msg: unknown, convert: (inner: unknown) => unknown): unknown {
  const wrapped = msg as { $: string; a: unknown };
  if (wrapped.$ !== 'UserMsg') return msg;
  const inner = convert(wrapped.a);
  return inner === undefined ? undefined : { ...wrapped, a: inner };
}
