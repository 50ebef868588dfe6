/** For a record of unknown shape. Spreading is no faster in Chromium, and slower than Elm's own loop in Node 20. */
function _Utils_update(record: object, changes: object): object {
  return Object.assign ? Object.assign({}, record, changes) : _Utils_update$original(record, changes);
}
