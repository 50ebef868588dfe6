// Export and import.

interface HistoryFile {
  metadata: unknown;
  history: unknown;
}

/** The text that Elm would write, if there is one. */
function _History_text(file: HistoryFile): string {
  try {
    if (_History_isModest(file)) return JSON.stringify(file);
  } catch {
    // It is too deep for the stack. Any other fault comes again below.
  }
  return JSON.stringify({ metadata: file.metadata, history: { table: _History_toTable(file.history) } });
}

const _History_DOWNLOAD_MILLISECONDS = 60000;

function _History_save(name: string, text: string): void {
  // Outside the document, the link is not blocked along with the events of a paused app.
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), _History_DOWNLOAD_MILLISECONDS);
}

const _Debugger_download = F2((messages: number, given: HistoryFile | Tagged) =>
  _Scheduler_binding((resume) => {
    // elm/browser 1.0.0 and 1.0.1 pass it as a `Json.Value`.
    const file = ('$' in given ? _Json_unwrap(given) : given) as HistoryFile;
    try {
      _History_save('history-' + messages + '.txt', _History_text(file));
    } catch (error) {
      // An exception would stop Elm's scheduler for good.
      console.error("[parcel-elm] The debugger's history cannot be exported as JSON.", error);
    }
    resume(_Scheduler_succeed(_Utils_Tuple0));
  }),
);

/** Those two releases also leave out this step and its reverse, and so lose the messages. */
function $elm$browser$Debugger$History$elmToJs(message: unknown): unknown {
  return _Json_wrap(message);
}

function $elm$browser$Debugger$History$jsToElm(json: unknown): unknown {
  return _Json_unwrap(json);
}

/** Elm reports a history that is no list of messages as corrupt. */
const $elm$browser$Debugger$Main$loadNewHistory = F3((history: unknown, update: unknown, model: unknown) => {
  const table = _Inspect_field(_Json_unwrap(history), 'table');
  const messages = Array.isArray(table) ? _Json_wrap(_History_fromTable(table)) : history;
  return A3($elm$browser$Debugger$Main$loadNewHistory$original, messages, update, model);
});
