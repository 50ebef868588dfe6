// Loads the page anew when a release has removed a chunk that an app waits for.

/** The first tries bridge a release whose files are still being copied. They take a second and a half. */
const _Lazy_FAILURES_BEFORE_RELOAD = 3;
const _Lazy_MARKS_KEY = 'parcel-elm:reloaded';

/** A chunk has its mark from the reload that it caused until it arrives. */
function _Lazy_markOf(chunk: Chunk): string {
  return '<' + chunk.url + '>';
}

/** The window's name also outlasts a reload, so it holds the marks where storage is blocked or full. */
function _Lazy_editMarks(edit: (marks: string) => string): void {
  try {
    sessionStorage.setItem(_Lazy_MARKS_KEY, edit(sessionStorage.getItem(_Lazy_MARKS_KEY) || ''));
  } catch {
    window.name = edit(window.name);
  }
}

function _Lazy_isMarked(chunk: Chunk): boolean {
  let marks = window.name;
  try {
    marks += sessionStorage.getItem(_Lazy_MARKS_KEY) || '';
  } catch {
    // Storage is blocked.
  }
  return marks.indexOf(_Lazy_markOf(chunk)) >= 0;
}

function _Lazy_unmark(chunk: Chunk): void {
  if (_Lazy_isMarked(chunk)) _Lazy_editMarks((marks) => marks.replace(_Lazy_markOf(chunk), ''));
}

/** Then another reload would give the same page. This also ends a loop in which the marks get lost. */
function _Lazy_isJustReloaded(): boolean {
  const isUntouched = !_Lazy_visit.hasClicked && _Lazy_visit.firstUrl === location.href;
  return isUntouched && performance.navigation.type === 1;
}

function _Lazy_reload(): void {
  _Lazy_editMarks((marks) => marks + _Lazy_awaited().map(_Lazy_markOf).join(''));
  const url = _Lazy_wantedUrl();
  // Assigning a URL that differs only in its fragment would load nothing.
  if (url !== location.href) history.pushState(null, '', url);
  location.reload();
}

/** Tells the page of a failed fetch, and reloads if that can help and no listener objects. */
function _Lazy_reportFailure(chunk: Chunk, reported: () => void): void {
  const { url, failures } = chunk;

  function report(isMissing: boolean, isReplaced?: boolean): void {
    setTimeout(() => {
      reported();
      if (!_Lazy_isAwaited(chunk)) return;
      const willReload = isMissing && !_Lazy_isMarked(chunk) && (isReplaced || !_Lazy_isJustReloaded());
      if (_Lazy_dispatch('load-error', { url, failures, willReload }) && willReload) _Lazy_reload();
    });
  }

  if (failures === 1) _Lazy_recordFetches(chunk);
  if (failures < _Lazy_FAILURES_BEFORE_RELOAD || !navigator.onLine || _Lazy_isMarked(chunk)) report(false);
  else _Lazy_diagnose(chunk, report);
}
