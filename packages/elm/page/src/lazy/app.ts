/** The functions that `_Platform_initialize` works with. */
interface App {
  init(flags: unknown): Pair;
  update: Curried;
  subscriptions(model: unknown): unknown;
  send: SendToApp & { inbox?: Inbox };
}

/** The model of an app whose `init` waits, and the message that runs it again. */
const _Lazy_NOT_STARTED = {};

let _Lazy_urlAtStart: unknown;

/** The inbox of the app that is starting. The kernel sets up its drawing next. */
let _Lazy_newestInbox: Inbox;

/** A later `init` gets the URL that the first one had. Changes since then are waiting as messages. */
function _Lazy_firstUrl(url: unknown): unknown {
  return (_Lazy_urlAtStart = _Lazy_urlAtStart || url);
}

function _Lazy_hasCommands(bag: unknown): boolean {
  const commands = {};
  _Platform_gatherEffects(true, bag, commands, null);
  return Object.keys(commands).length > 0;
}

/** Commands such as `Dom.focus` count on the next frame showing their model, so they wait for its view's code. */
function _Lazy_tryView(view: (model: unknown) => unknown, { a: model, b: commands }: Pair): void {
  if (_Lazy_unevaluated.length === 0 || !_Lazy_hasCommands(commands)) return;
  try {
    view(model);
  } catch (error) {
    // Any other exception is for the frame to throw, if it draws this model at all.
    if (error === _Lazy_miss) throw error;
  }
}

/** Wraps an app's functions so that a step either happens whole, or waits and has changed nothing. */
function _Lazy_app(
  init: App['init'],
  update: Curried,
  subscriptions: App['subscriptions'],
  sendToApp: SendToApp,
  view?: (model: unknown) => unknown,
): App {
  const inbox = _Lazy_inbox(sendToApp);
  const nothing = _Platform_batch(_List_Nil);
  let subscribed = nothing;
  let flags: unknown;
  let url: unknown;

  function completed(pair: Pair): Pair {
    const next = subscriptions(pair.a);
    if (view) _Lazy_tryView(view, pair);
    subscribed = next;
    return pair;
  }

  function start(): Pair {
    _Lazy_urlAtStart = url;
    try {
      return completed(init(flags));
    } finally {
      url = _Lazy_urlAtStart;
    }
  }

  const send: App['send'] = inbox.send;
  // An app's `stop` calls all that can be listed of this function.
  Object.defineProperty(send, 'inbox', { value: inbox });
  _Lazy_startPrefetching();
  return {
    init(given) {
      flags = given;
      _Lazy_newestInbox = inbox;
      try {
        return start();
      } catch (error) {
        inbox.holdFirst(_Lazy_NOT_STARTED, _Lazy_missed(error));
        return _Utils_Tuple2(_Lazy_NOT_STARTED, nothing);
      }
    },
    update: F2((message, model) => {
      const isStarted = model !== _Lazy_NOT_STARTED;
      const isStart = message === _Lazy_NOT_STARTED;
      // Either `init` has crashed, or Lamdera's kernel was given a model in place of its result.
      if (isStarted === isStart) return _Utils_Tuple2(model, nothing);
      return isStart ? start() : completed(A2(update, message, model));
    }),
    subscriptions: () => subscribed,
    send,
  };
}

/** Runs the kernel's first commands, whose results belong to one turn. */
function _Lazy_inOneTurn(work: () => void): void {
  _Lazy_enter();
  _Lazy_openSends++;
  try {
    work();
  } finally {
    _Lazy_openSends--;
  }
}

function _Lazy_fromPort(send: App['send'], delivery: PortDelivery): void {
  (send.inbox as Inbox).receive(delivery);
}
