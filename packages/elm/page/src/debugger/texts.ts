// Strings and messages as text, of a bounded length.

/** Elm's summary of a string shows its end, so that is kept. */
const _Inspect_KEPT_END = 10;

function _Inspect_hiddenCharacters(text: string, limit: number): number {
  return Math.max(text.length - limit - _Inspect_KEPT_END, 0);
}

function _Inspect_shortened(text: string, limit: number): string {
  if (_Inspect_hiddenCharacters(text, limit) === 0) return text;
  return text.slice(0, limit) + '…' + text.slice(-_Inspect_KEPT_END);
}

/** Takes a String or a Char, which is an object. */
function _Inspect_quoted(value: unknown, limit: number): string {
  const isChar = typeof value !== 'string';
  const quote = isChar ? "'" : '"';
  return quote + _Debugger_addSlashes(_Inspect_shortened(String(value), limit), isChar) + quote;
}

const _Inspect_LONGEST_TITLE = 1000;

/** A message's line in the list: its constructor, that of its last argument, and so on. */
function _Debugger_messageToString(message: unknown): string {
  let title = '';
  for (let value = message; title.length < _Inspect_LONGEST_TITLE;) {
    if (typeof value === 'boolean') return title + (value ? 'True' : 'False');
    if (typeof value === 'number') return title + value;
    const kind = _Inspect_kindOf(value);
    if (kind === Kind.Text) return title + _Inspect_quoted(value, _Inspect_LONGEST_TITLE);
    const tag = _Inspect_field(value, '$');
    // Elm shows a List here as the constructors that it is made of.
    if (typeof tag !== 'string' || /^[#a-z]|^(Array|Set|RBNode|RBEmpty)_elm_builtin$/.test(tag)) break;
    const args = _Inspect_items(value, Kind.Constructor, _Inspect_pageSize(Kind.Constructor));
    if (args.length === 0) return title + tag;
    title += tag + (args.length === 1 ? ' ' : ' … ');
    value = args[args.length - 1];
  }
  return title + '…';
}
