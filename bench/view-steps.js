// Runs in the page, after view-driver.js. It says what a user does in each app of views/.
//
// A step's `prepare` is not timed. It returns the action, which is, and which gets the number of the repeat. So the
// search for an element is timed only where the app replaces that element.
//
// A step with `repeats` is made that often in a turn. Any other must go round in a cycle of four repeats.
// One in which the contenders are close gets several `turns` in a lap, to tell them apart.
/* global click, type, perform */

const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];

function clicking(...elements) {
  return (repeat) => click(elements[repeat % elements.length]);
}

/** Four that are far apart. */
function scattered(elements) {
  return [0.1, 0.6, 0.35, 0.85].map((share) => elements[Math.floor(share * elements.length)]);
}

/** Types the last two letters of the text, and deletes them again. */
function typing(field, text) {
  const values = [text.slice(0, -2), text.slice(0, -1), text, text.slice(0, -1)];
  return (repeat) => type(field, values[repeat % values.length]);
}

globalThis.STEPS = {
  table: {
    'create 1,000 rows': {
      repeats: 1,
      turns: 5,
      prepare() {
        perform(() => click(one('#clear')));
        return clicking(one('#create'));
      },
    },
    'change every tenth': { repeats: 6, prepare: () => clicking(one('#raise')) },
    'select one': { prepare: () => clicking(...scattered(all('.select'))) },
    'swap two': { prepare: () => clicking(one('#swap')) },
    'type in the field': { prepare: () => typing(one('#note'), 'Deliver on Monday') },
    'remove one': { repeats: 8, prepare: () => clicking(...all('.remove').slice(500, 508)) },
  },
  form: {
    'type in the form': {
      prepare() {
        perform(() => type(one('#filter'), ''));
        return typing(one('[name=email]'), 'ada@example.o');
      },
    },
    'tick one item': { prepare: () => clicking(all('.item input')[250]) },
    'type in the filter': { turns: 5, prepare: () => typing(one('#filter'), 'lam') },
  },
  board: {
    'select a card': {
      prepare() {
        if (one('.save')) perform(() => click(one('.save')));
        return clicking(...scattered(all('.card h3')).slice(0, 2));
      },
    },
    'move a card': {
      prepare() {
        const [, from, to] = all('.cards');
        return (repeat) => click(repeat % 2 ? to.querySelector('.left') : from.querySelector('.right'));
      },
    },
    'type in a card': {
      prepare() {
        perform(() => click(all('.edit')[210]));
        return typing(one('.editing input'), 'Write the manual');
      },
    },
  },
  tree: {
    'fold or unfold a branch': { prepare: () => clicking(one('[title="/folder0/folder2/folder3/"]')) },
    'select a leaf': { prepare: () => clicking(...scattered(all('.file'))) },
  },
  particles: {
    'draw a frame': { repeats: 20, turns: 5, prepare: () => () => {} },
  },
};
