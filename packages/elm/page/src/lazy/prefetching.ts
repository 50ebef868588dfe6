/** Leaves the network to the first page's own requests. */
const _Lazy_PREFETCH_AFTER_MS = 3000;

/** One whose prefetch failed is fetched again only when it is needed. */
const _Lazy_prefetched: Chunk[] = [];
let _Lazy_isPrefetching = false;

function _Lazy_savesData(): boolean {
  const { saveData, effectiveType = '' } = navigator.connection || {};
  return !!saveData || /2g/.test(effectiveType);
}

function _Lazy_prefetchWhenIdle(): void {
  if (window.requestIdleCallback) window.requestIdleCallback(_Lazy_prefetchNext);
  else setTimeout(_Lazy_prefetchNext, 50);
}

/** One at a time, so that a chunk that is needed meanwhile has the network nearly to itself. */
function _Lazy_prefetchNext(): void {
  if (_Lazy_isLoading || document.readyState !== 'complete') {
    setTimeout(_Lazy_prefetchWhenIdle, _Lazy_PREFETCH_AFTER_MS);
    return;
  }
  for (const chunk of _Lazy_unevaluated.slice()) if (_Lazy_lacking(chunk).length === 0) _Lazy_evaluate(chunk);
  const next = _Lazy_unevaluated.filter(
    (chunk) => !chunk.code && !chunk.isFetching && _Lazy_prefetched.indexOf(chunk) < 0,
  )[0];
  _Lazy_isPrefetching = !!next;
  if (!next) return;
  _Lazy_prefetched.push(next);
  _Lazy_fetch(next, () => {
    _Lazy_prefetchWhenIdle();
    _Lazy_fetched(next);
  });
}

function _Lazy_startPrefetching(): void {
  if (!_Lazy_prefetches || _Lazy_isPrefetching || _Lazy_savesData()) return;
  _Lazy_isPrefetching = true;
  setTimeout(_Lazy_prefetchWhenIdle, _Lazy_PREFETCH_AFTER_MS);
}
