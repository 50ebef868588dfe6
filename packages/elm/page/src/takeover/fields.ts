/** Tells the app that the visitor has changed this property of a field, or of its options. */
type Replay = (field: Dom, changed: string) => void;

/** The element and all in it, which for a `select` are its options. */
function _Takeover_withInner(dom: Dom): Dom[] {
  return [dom].concat(Array.from(dom.querySelectorAll<Dom>('*')));
}

function _Takeover_noteChange(field: Dom, replay: Replay): void {
  // A reset shows what the field was, also where that is a slider's middle. A name could hide the form's method.
  const form = document.createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Dom);
  const unchanged = _Takeover_withInner(copy);
  let changed: string | undefined;
  copy.name = copy.id = '';
  form.reset();
  _Takeover_withInner(field).forEach((part, index) =>
    ['value', 'checked', 'selected'].forEach((name) => {
      if (part[name] !== (unchanged[index] as Dom)[name]) {
        (part.elmFacts = {} as Facts)[name] = part[name];
        changed = name;
      }
    }),
  );
  if (changed) replay(field, changed);
}

/** Once the app has started, it gets the events that the browser sent when nobody listened. */
function _Takeover_replay(field: Dom, changed: string): void {
  queueMicrotask(() => {
    // Elm draws at once after some events, which resets the fields that have not had their turn.
    _Takeover_withInner(field).forEach((part) => _VirtualDom_applyFacts(part, {}, part.elmFacts));
    _Takeover_sendEvents(field, changed);
  });
}

function _Takeover_sendEvents(field: Dom, changed: string): void {
  // The radio button that lost its dot gets none.
  if (field.type !== 'radio' || field.checked)
    ['click', 'input', 'change']
      .slice(changed === 'checked' ? 0 : 1)
      .forEach((type) => field.dispatchEvent(new Event(type, { bubbles: true })));
}
