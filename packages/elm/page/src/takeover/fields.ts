/** Tells the app of a change that the visitor made to a field. `unchanged` is a copy of the field as it was. */
type Replay = (field: Dom, unchanged: Dom) => void;

function _Takeover_stateOf(field: Dom): Facts {
  return { value: field.value, checked: field.checked, selected: field.selected };
}

/** The element and all in it, which for a `select` are its options. */
function _Takeover_withInner(dom: Dom): Dom[] {
  return [dom].concat(Array.from(dom.querySelectorAll<Dom>('*')));
}

function _Takeover_noteChange(field: Dom, replay: Replay): void {
  // A reset shows what the field was, also where that is a slider's middle. A name could hide the form's method.
  const form = document.createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Dom);
  copy.name = copy.id = '';
  form.reset();
  if (
    JSON.stringify(_Takeover_withInner(copy).map(_Takeover_stateOf)) !==
    JSON.stringify(_Takeover_withInner(field).map(_Takeover_stateOf))
  ) {
    _Takeover_withInner(field).forEach((part) => (part.elmFacts = _Takeover_stateOf(part)));
    replay(field, copy);
  }
}

/** Once the app has started, it gets the events that the browser sent when nobody listened. */
function _Takeover_replay(field: Dom, unchanged: Dom): void {
  queueMicrotask(() => {
    // Elm draws at once after some events, which resets the fields that have not had their turn.
    _Takeover_withInner(field).forEach((part) => _VirtualDom_applyFacts(part, {}, part.elmFacts));
    // The radio button that lost its dot gets none.
    if (field.type !== 'radio' || field.checked)
      ['click', 'input', 'change']
        .slice(unchanged.checked === field.checked ? 1 : 0)
        .forEach((type) => field.dispatchEvent(new Event(type, { bubbles: true })));
  });
}
