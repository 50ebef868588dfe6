// A Json.Value is the JavaScript object itself, and that can change while its message waits. So a message that is held
// gets a snapshot, and the kernel reads through that while the message is handled. The objects are never touched.

/** One object at one moment. Its fields hold the real objects, whose own contents are elsewhere in the snapshot. */
interface Contents {
  /** The enumerable fields, in an array if the object was one. */
  own: Fields;
  /** Those of the hidden and inherited fields that the Elm code names. */
  others: Fields;
  /** Whether `own` too has only what the Elm code names. */
  isPartial: boolean;
}

type Fields = Record<string, unknown>;

/** Null stands for an object that was reached, but could not be kept. */
type Snapshot = Map<unknown, Contents | null>;

/** The first snapshot that has an object counts. */
type Past = Snapshot[];

/** The first frame after a message, which is when the unsplit app would have drawn it. */
interface Frame {
  past?: Past;
}

/** What Values are read through now. */
let _Lazy_past: Past | undefined;

let _Lazy_comingFrame: Frame | undefined;

/** Work that follows from a held message belongs to the moment of that message. */
function _Lazy_thisMoment(): Past | undefined {
  return _Lazy_past || (_Lazy_takePast && _Lazy_takePast());
}

function _Lazy_nextFrame(): Frame | undefined {
  if (_Lazy_comingFrame || !_Lazy_takePast) return _Lazy_comingFrame;
  const frame: Frame = (_Lazy_comingFrame = {});
  requestAnimationFrame(() => {
    _Lazy_comingFrame = undefined;
    frame.past = _Lazy_thisMoment();
  });
  return frame;
}

function _Lazy_during<Result>(past: Past | undefined, work: () => Result): Result {
  const outer = _Lazy_past;
  _Lazy_past = past;
  try {
    return work();
  } finally {
    _Lazy_past = outer;
  }
}
