// Tells a chunk that is missing for good from a passing failure. A script element's error does not say which it is.

interface Chunk {
  /** The browser's record of its last fetch. */
  timing?: { responseStatus?: number; contentType?: string };
}

const _Lazy_PROBE_TIMEOUT_MS = 5000;

/** An observer still works when a tab has been open for so long that the browser's own list is full. */
function _Lazy_recordFetches(chunk: Chunk): void {
  if (!window.PerformanceObserver) return;
  new PerformanceObserver((list) => {
    chunk.timing = (list.getEntriesByName(chunk.url).pop() as Chunk['timing']) || chunk.timing;
  }).observe({ entryTypes: ['resource'] });
}

/** The status is 0 if the network, CORS or a content security policy kept the answer away. */
function _Lazy_probe(url: string, answered: (status: number, page: Document | null) => void): void {
  const request = new XMLHttpRequest();
  request.open('GET', url);
  // To another origin, the header would need a preflight.
  if (url === location.href) request.setRequestHeader('Cache-Control', 'no-cache');
  request.responseType = 'document';
  request.timeout = _Lazy_PROBE_TIMEOUT_MS;
  request.onloadend = () => answered(request.status, request.responseXML);
  request.send();
}

/** A host may answer for a missing file with its index page. S3 answers 403. */
function _Lazy_meansMissing(status: number, isPage: boolean): boolean {
  return status === 200 ? isPage : status === 403 || status === 404 || status === 410;
}

/** `isReplaced` says that the server's page names a script that this one lacks. */
function _Lazy_diagnose(chunk: Chunk, done: (isMissing: boolean, isReplaced?: boolean) => void): void {
  _Lazy_probe(chunk.url, (probed, answer) => {
    const { responseStatus, contentType } = chunk.timing || {};
    chunk.timing = undefined;
    const status = probed || responseStatus;
    const isPage = probed ? !!answer : contentType === 'text/html';
    if (status && !_Lazy_meansMissing(status, isPage)) return done(false);

    _Lazy_probe(location.href, (pageStatus, page) => {
      const isNew = (script: string): boolean => _Lazy_visit.scripts.indexOf(script) < 0;
      const isReplaced = pageStatus === 200 && !!page && _Lazy_scriptsOf(page).some(isNew);
      // A reload must not end on an error page. If both probes were kept away, a policy did that.
      const isPageUp = pageStatus ? pageStatus < 500 : !probed;
      // Without the chunk's status, only a new page is proof.
      done(status ? isPageUp : isReplaced, isReplaced);
    });
  });
}
