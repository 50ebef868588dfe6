// A turn is one event with all that follows from it at once, such as the results of `Task.succeed`. In an unsplit
// app a turn ends before the next begins. So held messages are sorted by turn, and not by when they were made.

/** A value from a port becomes messages only when its turn comes, by the subscriptions of that moment. */
type PortDelivery = (send: SendToApp) => void;

interface Letter {
  turn: number;
  message?: unknown;
  isSync?: boolean;
  delivery?: PortDelivery;
  /** Values as they were when it was sent. Only a letter that has been held has these two. */
  past?: Past;
  frame?: Frame;
}

interface Inbox {
  /** An app's `stop` calls the other two. */
  send: SendToApp & { held?(): void; frame?(): void };
  receive(delivery: PortDelivery): void;
  /** Holds a message that goes before all others. */
  holdFirst(message: unknown, wanted: Chunk): void;
  /** The frame in which the current model should have been drawn, if a wait has delayed that. */
  frame?: Frame;
}

let _Lazy_turn = 0;
let _Lazy_lastTurn = 0;
let _Lazy_openSends = 0;

/** Called wherever an event can enter Elm. */
function _Lazy_enter(): void {
  if (_Lazy_openSends === 0 && !_Scheduler_working) _Lazy_turn = ++_Lazy_lastTurn;
}

function _Lazy_inbox(sendToApp: SendToApp): Inbox {
  const held: Letter[] = [];
  const waiter: Waiter = { resume };
  /** The held letter that is being handled. */
  let opened: Letter | undefined;
  /** Whether JavaScript has answered one with a Value, which is newer than the frames of those behind it. */
  let isAnswered = false;

  function dated(letter: Letter): Letter {
    letter.frame = opened ? inbox.frame : _Lazy_nextFrame();
    letter.past = _Lazy_thisMoment();
    return letter;
  }

  function attempt(letter: Letter): void {
    _Lazy_openSends++;
    try {
      sendToApp(letter.message, letter.isSync);
    } catch (error) {
      holdFirst(letter, _Lazy_missed(error));
    } finally {
      _Lazy_openSends--;
    }
  }

  function holdFirst(letter: Letter, wanted: Chunk): void {
    held.unshift(dated(letter));
    _Lazy_wait(waiter, wanted);
  }

  /** False if it need not wait. */
  function holdBehindEarlier(letter: Letter): boolean {
    let index = held.length;
    while (index > 0 && (held[index - 1] as Letter).turn > letter.turn) index--;
    if (index > 0) held.splice(index, 0, dated(letter));
    return index > 0;
  }

  function open(letter: Letter): void {
    const { turn, delivery, past, frame } = letter;
    _Lazy_turn = turn;
    inbox.frame = isAnswered ? undefined : frame;
    opened = letter;
    let index = 0;
    _Lazy_during(past, () => {
      if (delivery) delivery((message) => held.splice(index++, 0, { turn, message, past, frame }));
      else attempt(letter);
    });
  }

  function resume(): void {
    try {
      while (held.length > 0 && !waiter.wanted) open(held.shift() as Letter);
    } finally {
      opened = undefined;
      if (held.length === 0) isAnswered = false;
      // An exception ends only its own message.
      if (held.length > 0 && !waiter.wanted) setTimeout(resume);
    }
  }

  function send(message: unknown, isSync?: boolean): void {
    if (opened && _Lazy_past !== opened.past) isAnswered = true;
    // This message brings new data, so its view must not read Values as they were in an earlier frame.
    if (opened ? isAnswered : held.length === 0) inbox.frame = undefined;
    if (_Lazy_unevaluated.length === 0 && held.length === 0) return sendToApp(message, isSync);
    _Lazy_enter();
    const letter = { turn: _Lazy_turn, message, isSync };
    if (!holdBehindEarlier(letter)) attempt(letter);
  }

  send.held = function () {
    held.length = 0;
    _Lazy_wait(waiter);
  };

  const inbox: Inbox = {
    send,
    receive(delivery) {
      _Lazy_enter();
      if (held.length === 0 || !holdBehindEarlier({ turn: _Lazy_turn, delivery })) delivery(send);
    },
    holdFirst: (message, wanted) => holdFirst({ turn: 0, message, isSync: true }, wanted),
  };
  return inbox;
}
