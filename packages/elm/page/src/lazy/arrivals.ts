// Knows which Values have reached Elm, so that nothing is copied until a message has to wait.

/** The model may have kept the Values of earlier inputs, and a held message may decode them. */
const _Lazy_MOST_EARLIER_INPUTS = 16;
/** They are read again for every held message, so large ones are left out. */
const _Lazy_MOST_EARLIER_FIELDS = 2000;

/** The Values of the input that is being decoded. */
let _Lazy_arriving: unknown[] | undefined;
/** Those of the last input, while it is still being handled. */
let _Lazy_latest: unknown[] = [];
/** Newest first. */
let _Lazy_earlier: unknown[][] = [];
let _Lazy_isAging = false;
let _Lazy_lastSnapshot: Snapshot | undefined;

/** Set as the first Value arrives. So the code for snapshots is left out of a program without `Decode.value`. */
let _Lazy_takePast: (() => Past) | undefined;

/** `Decode.value` calls this. */
function _Lazy_noteValue(value: unknown): unknown {
  if (_Lazy_arriving && _Lazy_isObject(value)) _Lazy_arriving.push(value);
  return value;
}

function _Lazy_ageLatest(): void {
  if (_Lazy_latest.length === 0) return;
  _Lazy_earlier = [_Lazy_latest].concat(_Lazy_earlier.slice(0, _Lazy_MOST_EARLIER_INPUTS - 1));
  _Lazy_latest = [];
}

/** Waits for a frame, which may draw the latest Values. */
function _Lazy_ageSoon(): void {
  if (_Lazy_isAging) return;
  _Lazy_isAging = true;
  const latest = _Lazy_latest;
  setTimeout(() => {
    _Lazy_isAging = false;
    if (_Lazy_latest === latest) _Lazy_ageLatest();
    else _Lazy_ageSoon();
  }, 100);
}

function _Lazy_snapshotOfArrivals(): Past {
  const snapshot: Snapshot = new Map();
  _Lazy_keep(snapshot, _Lazy_latest, Infinity);
  _Lazy_keep(snapshot, ([] as unknown[]).concat(..._Lazy_earlier), _Lazy_MOST_EARLIER_FIELDS);
  // A long wait can hold thousands of messages from a timer, so equal snapshots are shared.
  if (!_Lazy_lastSnapshot || !_Lazy_isSameSnapshot(snapshot, _Lazy_lastSnapshot))
    _Lazy_lastSnapshot = snapshot;
  return [_Lazy_lastSnapshot];
}

/** The kernel decodes flags, values from ports and events through this. */
function _Lazy_decodeInput(decode: () => unknown): unknown {
  if (!_Lazy_isLoading) _Lazy_lastSnapshot = undefined;
  if (_Lazy_unevaluated.length === 0 && !_Lazy_isLoading && !_Lazy_past) {
    _Lazy_takePast = undefined;
    _Lazy_latest.length = _Lazy_earlier.length = 0;
    return decode();
  }
  const outer = _Lazy_arriving;
  const values: unknown[] = (_Lazy_arriving = []);
  try {
    return _Lazy_during(undefined, decode);
  } finally {
    _Lazy_arriving = outer;
    _Lazy_ageLatest();
    if (values.length > 0) _Lazy_arrived(values);
  }
}

function _Lazy_arrived(values: unknown[]): void {
  _Lazy_latest = values;
  _Lazy_takePast = _Lazy_snapshotOfArrivals;
  _Lazy_ageSoon();
  if (!_Lazy_past) return;
  // JavaScript is answering a held message, perhaps with the very object that the snapshot has.
  const answer: Snapshot = new Map();
  _Lazy_keep(answer, values, Infinity);
  _Lazy_past = [answer].concat(_Lazy_past.slice(-1));
}
