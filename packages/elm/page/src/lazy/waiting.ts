/** An app's messages, or its view. It waits for one chunk at a time. */
interface Waiter {
  wanted?: Chunk;
  resume(): void;
}

const _Lazy_FIRST_RETRY_MS = 500;
const _Lazy_LONGEST_RETRY_MS = 30000;

const _Lazy_waiters: Waiter[] = [];
/** The chunks that have failed, until their next try. */
const _Lazy_resting: Chunk[] = [];
let _Lazy_isLoading = false;

function _Lazy_remove<Item>(item: Item, list: Item[]): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}

function _Lazy_awaited(): Chunk[] {
  let chunks: Chunk[] = [];
  for (const { wanted } of _Lazy_waiters) if (wanted) chunks = chunks.concat(_Lazy_lacking(wanted));
  return chunks;
}

function _Lazy_isAwaited(chunk: Chunk): boolean {
  return _Lazy_awaited().indexOf(chunk) >= 0;
}

function _Lazy_fetchAwaited(): void {
  for (const chunk of _Lazy_awaited())
    if (_Lazy_resting.indexOf(chunk) < 0) _Lazy_fetch(chunk, _Lazy_fetched);
}

/** Without a chunk, it ends the wait. */
function _Lazy_wait(waiter: Waiter, wanted?: Chunk): void {
  if (waiter.wanted === wanted) return;
  waiter.wanted = wanted;
  _Lazy_remove(waiter, _Lazy_waiters);
  if (wanted) _Lazy_waiters.push(waiter);
  _Lazy_fetchAwaited();
  _Lazy_tellIfChanged();
}

function _Lazy_tellIfChanged(): void {
  if (_Lazy_isLoading === _Lazy_waiters.length > 0) return;
  _Lazy_isLoading = !_Lazy_isLoading;
  _Lazy_forgetHandledLink();
  _Lazy_announce(_Lazy_isLoading ? 'load-start' : 'load-end', {});
}

function _Lazy_retryLater(chunk: Chunk): void {
  const delay = Math.min(_Lazy_FIRST_RETRY_MS * Math.pow(2, chunk.failures - 1), _Lazy_LONGEST_RETRY_MS);
  const timer = setTimeout(retry, delay);
  function retry(): void {
    clearTimeout(timer);
    window.removeEventListener('online', retry);
    _Lazy_remove(chunk, _Lazy_resting);
    _Lazy_fetchAwaited();
  }
  window.addEventListener('online', retry);
}

/** Resumes those that lack nothing now. */
function _Lazy_resume(): void {
  const waiter = _Lazy_waiters.filter(({ wanted }) => !wanted || _Lazy_lacking(wanted).length === 0)[0];
  if (!waiter) return _Lazy_tellIfChanged();
  waiter.wanted = undefined;
  _Lazy_remove(waiter, _Lazy_waiters);
  // An exception in one app must not leave the others waiting.
  try {
    waiter.resume();
  } finally {
    _Lazy_resume();
  }
}

function _Lazy_fetched(chunk: Chunk): void {
  if (chunk.code) {
    _Lazy_unmark(chunk);
    _Lazy_resume();
  } else if (_Lazy_isAwaited(chunk)) {
    chunk.failures++;
    _Lazy_resting.push(chunk);
    _Lazy_reportFailure(chunk, () => _Lazy_retryLater(chunk));
  }
}
