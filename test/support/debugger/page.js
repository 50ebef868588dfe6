// Runs before the builds in the page. A frame is drawn only when a step asks for it.
const frames = [];
window.requestAnimationFrame = (draw) => frames.push(draw);
window.builds = {};

function drawFrames() {
  while (frames.length > 0) frames.shift()();
}

const realOpen = window.open;

/** One app with its debugger. A frame opens much sooner than a real window. */
window.Debugged = class {
  constructor(build, model, { inFrame = false } = {}) {
    this.root = document.body.appendChild(document.createElement('div'));
    const node = this.root.appendChild(document.createElement('div'));
    this.ports = window.builds[build].Main.init({ node, flags: model }).ports;
    // Nothing needs a layout.
    this.root.hidden = true;
    this.inFrame = inFrame;
    drawFrames();
  }

  send(model) {
    this.ports.send.send(model);
    drawFrames();
  }

  click(element) {
    element.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    drawFrames();
  }

  open() {
    const frame = () => this.root.appendChild(document.createElement('iframe')).contentWindow;
    window.open = (...args) => (this.window = this.inFrame ? frame() : realOpen(...args));
    this.click(this.root.querySelector('svg'));
  }

  /** Whether the button that opens the window is back. */
  isClosed() {
    drawFrames();
    return this.root.querySelector('svg') !== null;
  }

  all(selector) {
    return [...this.window.document.querySelectorAll(selector)];
  }

  /** The lines of the model, or with `isMessage` those of the message. */
  lines(isMessage) {
    const pane = this.window.document.body.lastChild.children[isMessage ? 1 : 3];
    return [pane, ...pane.querySelectorAll('div')].filter(
      (div) => div.firstChild && !div.querySelector('div'),
    );
  }

  texts(isMessage) {
    return this.lines(isMessage).map((line) => line.textContent);
  }

  clickLine(start) {
    this.click(this.lines().find((line) => line.textContent.startsWith(start)));
  }

  press(label) {
    this.click(this.all('button').find((button) => button.textContent === label));
  }

  jumpTo(index) {
    this.click(this.all(`#msg-${index}`)[0]);
  }

  resume() {
    if (this.all('.elm-debugger-entry-selected').length > 0) this.click(this.all('button')[0]);
  }
};

window.range = (size) => Array.from({ length: size }, (_, index) => index);

window.tagged = (tag, ...args) =>
  Object.fromEntries([['$', tag], ...args.map((arg, at) => ['abcdefgh'[at], arg])]);

window.list = (items) => items.reduceRight((b, a) => ({ $: '::', a, b }), { $: '[]' });

/** `window.makers` are Elm's own. */
window.collection = (kind, items) => {
  if (kind === 'list') return window.list(items);
  const entries = kind === 'dict' ? items.map(([a, b]) => ({ $: '#2', a, b })) : items;
  return window.makers[kind](window.list(entries));
};

window.numbers = (kind, size) =>
  window.collection(kind, kind === 'dict' ? window.range(size).map((n) => [n, n]) : window.range(size));

window.chain = (depth) =>
  window.range(depth).reduce((rest, n) => ({ $: 'Link', a: n, b: rest }), { $: 'End' });

/** As a tree it would have two to the power of `depth` leaves. */
window.shared = (depth) =>
  window.range(depth).reduce((half) => ({ $: 'Both', a: half, b: half }), { $: 'End' });

/** The value that a `Recipe` of random-values.ts describes. */
window.valueFrom = function valueFrom({ kind, plain, name, children }) {
  const values = children.map(valueFrom);
  const keyOf = (at) => (name === 'Pair' ? window.tagged('#2', at, window.list([at])) : `key ${at}`);
  if (kind === 'plain') return plain;
  if (kind === 'char') return new String('\'"\n'[name.length % 3]);
  if (kind === 'function') return valueFrom;
  if (kind === 'internals') return { $: 0, a: null };
  if (kind === 'custom') return window.tagged(name, ...values.slice(0, 6));
  if (kind === 'tuple') return window.tagged(`#${values.slice(0, 3).length}`, ...values.slice(0, 3));
  if (kind === 'record')
    return Object.fromEntries(values.map((value, at) => [`${'zyxwvutsrqponm'[at]}Field`, value]));
  if (kind === 'set')
    return window.collection(
      kind,
      values.map((_, at) => keyOf(at)),
    );
  return window.collection(kind, kind === 'dict' ? values.map((value, at) => [keyOf(at), value]) : values);
};

/** Stands for a value, and counts each look at it or at anything in it. */
window.looks = 0;
window.counting = function counting(value) {
  if (typeof value !== 'object') return value;
  const counted =
    (name) =>
    (...args) => (window.looks++, Reflect[name](...args));
  const get = (...args) => counting(counted('get')(...args));
  return new Proxy(value, { get, has: counted('has'), ownKeys: counted('ownKeys') });
};
