// What a visitor notices when the app takes a page over.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { IS_FORK } from '../../../../test/support/forks';
import { IMAGE_WIDTHS, svg } from '../../../../test/support/images';
import { compile, page, rendererOf, script, writeDist } from './support/site';
import { h, id, STARTER, TREE, treeApp, type Fact, type Tree } from './support/tree-app';
import { startAndListNew, visit } from './support/visit';

const app = treeApp();
beforeAll(async () =>
  writeDist(app, { 'elm.js': await compile(app, TREE), 'a.svg': svg(5), 'frame.html': 'framed' }),
);
afterAll(() => app.dispose());

async function show(view: Tree, { code = '', head = '', headers = {} } = {}) {
  writeDist(app, { 'index.js': script(code + STARTER), 'index.html': page('<div id="app"></div>', head) });
  writeDist(app, { 'page.html': await rendererOf(app).render('/', view) });
  return visit(app, '/page.html', headers);
}

const property = (name: string, value: unknown): Fact => ['property', name, value];
/** At every draw, lydell's fork sets a property again if it reads otherwise, as a relative URL does. */
const source = (url: string): Fact => [IS_FORK ? 'attribute' : 'property', 'src', url];
const scroller = h(
  'div',
  id('scroller'),
  ['style', 'height', '50px'],
  ['style', 'overflow', 'auto'],
  h('div', ['style', 'height', '900px']),
);
const CARET = '[document.activeElement.id, document.activeElement.selectionStart]';

test.each([
  ['in place', (...inner: Tree[]) => ({ map: 'outer', node: { lazy: h('section', ...inner) } })],
  ['out of the tbody that HTML needs', (...inner: Tree[]) => h('table', h('tr', h('td', ...inner)))],
])('elements are adopted %s: nothing loads twice, and focus and scroll stay', async (_, around) => {
  const content = around(
    h('img', source('/a.svg')),
    h('iframe', source('/frame.html')),
    h('iframe', ['attribute', 'src', '/frame.html?second']),
    scroller,
    h('input', id('field'), ['text field', 'name', 'hello']),
  );
  const tab = await show(h('main', content, h('div', ['style', 'height', '3000px'])));
  await tab.page
    .evaluate(`field.focus(); field.setRangeText('!', 2, 2, 'end'); scroller.scrollTop = 120; scrollTo(0, 700);
    for (const frame of Array.from(frames)) frame.isFirstLoad = true`);

  expect(await startAndListNew(tab)).toEqual([]);
  await tab.has('said.length', 1);
  await tab.page.evaluate(
    'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
  );
  expect(await tab.page.evaluate('[document.activeElement.id, scroller.scrollTop, scrollY]')).toEqual([
    'field',
    120,
    700,
  ]);
  expect(await tab.page.evaluate('Array.from(frames, (frame) => frame.isFirstLoad)')).toEqual([true, true]);
  expect(tab.asked.filter((path) => /svg|frame/.test(path)).sort()).toEqual([
    '/a.svg',
    '/frame.html',
    '/frame.html?second',
  ]);
});

test('a browser that cannot move an element whole gets the focus back', async () => {
  const tab = await show(h('table', h('tr', h('td', h('input', id('field'), ['on', 'focus', 'focused'])))));
  await tab.page.fill('#field', 'typed');
  await tab.page.evaluate('delete Element.prototype.moveBefore; field.setSelectionRange(2, 2); start()');
  expect(await tab.page.evaluate(CARET)).toEqual(['field', 2]);
});

test('what was typed, ticked and chosen stays, and reaches the model', async () => {
  const radio = (name: string) =>
    h('input', id(name), property('type', 'radio'), property('name', 'size'), ['radio', 'size', name]);
  // On the fork, the next draw would undo a choice that the view does not follow.
  const chosen = (value: string): Fact[] => (IS_FORK ? [] : [property('selected', value === 'A')]);
  const options = ['A', 'B', 'C'].map((value) => h('option', ...chosen(value), value));
  const tab = await show(
    h(
      'form',
      h('input', id('first'), property('name', 'reset'), ['text field', 'first', '']),
      h('textarea', id('second'), property('name', 'matches'), ['text field', 'second', 'old']),
      ['on', 'submit', 'sent'],
      h('input', id('untouched'), property('name', 'a0'), ['text field', 'untouched', 'kept']),
      h('input', property('type', 'range'), ['choice', 'slider', '']),
      h('input', property('type', 'color'), ['choice', 'colour', '']),
      h('input', id('box'), property('type', 'checkbox'), ['tick', 'box', '']),
      h('input', id('toggle'), property('type', 'checkbox'), ['on', 'click', 'toggled']),
      radio('small'),
      radio('large'),
      h('select', id('many'), property('multiple', true), ['on', 'change', 'many'], ...options),
      h('input', id('file'), property('type', 'file'), ['on', 'change', 'file']),
    ),
  );
  await tab.page.fill('#first', 'one');
  await tab.page.fill('#second', 'two');
  for (const name of ['#box', '#toggle', '#large']) await tab.page.check(name);
  await tab.page.selectOption('#many', ['A', 'C']);
  await tab.page.setInputFiles('#file', app.path('dist/a.svg'));

  expect(await startAndListNew(tab)).toEqual([]);
  await tab.has('said', ['first=one', 'second=two', 'box=on', 'toggled', 'size=large', 'many', 'file']);
  // The view shows each text in capitals.
  const state = `[first.value, second.value, untouched.value, box.checked, toggle.checked, large.checked,
    Array.from(many.selectedOptions, (option) => option.value).join(), file.files.length]`;
  await tab.has(state, ['ONE', 'TWO', 'kept', true, true, true, 'A,C', 1]);
});

test('the caret stays where the visitor is typing', async () => {
  const tab = await show(h('div', h('input', id('field'), ['text field', 'name', ''])));
  await tab.page.fill('#field', 'ABCD');
  await tab.page.evaluate('field.setSelectionRange(1, 1); start()');
  await tab.has('said', ['name=ABCD']);
  expect(await tab.page.evaluate(CARET)).toEqual(['field', 1]);
});

test('a password does not end up in the field that the first view has in its place', async () => {
  const tab = await show(h('div', h('input', property('type', 'password'), ['text field', 'secret', ''])));
  await tab.page.fill('input', 'hunter2');
  expect(await startAndListNew(tab, h('div', h('input', ['text field', 'search', ''])))).toEqual(['input']);
  expect(await tab.page.evaluate('[said, document.querySelector("input").value]')).toEqual([[], '']);
});

const row = (text: string) => h('li', h('b', text));
const pictures = (...names: string[]) =>
  names.map((name) => h('div', h('img', property('src', `/a.svg?${name}`))));

test.each([
  [
    'a text',
    h('div', h('p', 'Hi ', 'guest'), h('p', 'same')),
    h('div', h('p', 'Hi ', 'Ada'), h('p', 'same')),
    [],
    '<p>Hi Ada</p><p>same</p>',
  ],
  ['a class', h('div', h('p', property('className', 'light'), 'x')), h('div', h('p', 'x')), [], '<p>x</p>'],
  [
    'a banner at the top',
    h('div', h('div', h('h1', 'Title'))),
    h('div', h('div', 'Hi'), h('div', h('h1', 'Title'))),
    ['div'],
    '<div>Hi</div><div><h1>Title</h1></div>',
  ],
  [
    'a banner and a text below it',
    h('div', h('div', property('className', 'page'), h('h1', 'guest'))),
    h('div', h('div', 'Hi'), h('div', property('className', 'page'), h('h1', 'Ada'))),
    ['div'],
    '<div>Hi</div><div class="page"><h1>Ada</h1></div>',
  ],
  [
    'a tag',
    h('div', h('p', h('i', 'x')), h('hr')),
    h('div', h('p', h('b', 'x')), h('hr')),
    ['b'],
    '<p><b>x</b></p><hr>',
  ],
  [
    'the order',
    h('ul', row('1'), row('2')),
    h('ul', row('2'), row('1')),
    [],
    '<li><b>2</b></li><li><b>1</b></li>',
  ],
])('where the first view differs in %s, only that is drawn', async (_, built, first, drawn, html) => {
  const tab = await show(built);
  expect(await startAndListNew(tab, first)).toEqual(drawn);
  expect(await tab.page.evaluate('document.body.firstChild.innerHTML')).toBe(html);
});

test('pictures keep their elements when one is added before them', async () => {
  const tab = await show(h('div', ...pictures('a', 'b')));
  await tab.page.evaluate('for (const image of document.images) image.was = image.src');
  await startAndListNew(tab, h('div', ...pictures('new', 'a', 'b')));
  expect(await tab.page.evaluate('Array.from(document.images, (image) => image.was === image.src)')).toEqual([
    false,
    true,
    true,
  ]);
});

test('a handler of "load" is called, though the image came before the app', async () => {
  const tab = await show(h('div', h('img', property('src', '/a.svg'), ['on', 'load', 'loaded'])));
  await tab.has(IMAGE_WIDTHS, [5]);
  await startAndListNew(tab);
  await tab.has('said', ['loaded']);
  expect(tab.asked.filter((path) => path === '/a.svg')).toHaveLength(1);
});

test('a canvas of WebGL is the one that has the context', async () => {
  const tab = await show(h('div', { canvas: true }));
  expect(
    await tab.page.evaluate('[document.body.innerText, document.querySelectorAll("canvas").length]'),
  ).toEqual(['', 1]);
  await tab.page.evaluate(`HTMLCanvasElement.prototype.getContext = function () {
    this.hasContext = true;
    return new Proxy({}, { get: () => () => {} });
  }; start()`);
  expect(
    await tab.page.evaluate('Array.from(document.querySelectorAll("canvas"), (each) => each.hasContext)'),
  ).toEqual([true]);
});

test('styles work under a policy that forbids them in HTML', async () => {
  const headers = { 'content-security-policy': "style-src 'self'" };
  const tab = await show(h('p', ['style', 'color', 'red'], 'x'), { headers });
  const colour = 'getComputedStyle(document.querySelector("p")).color';
  expect(await tab.page.evaluate(colour)).toBe('rgb(0, 0, 0)');
  expect(await startAndListNew(tab)).toEqual([]);
  expect(await tab.page.evaluate(colour)).toBe('rgb(255, 0, 0)');
});

const SHEET = {
  'css/site.css': 'p { color: red; background: url(../a.svg) } p::after { content: "</style>" }',
};
const LOOKS =
  '["color", "backgroundImage"].map((name) => getComputedStyle(document.querySelector("p"))[name].replace(location.origin, ""))';

test('a small stylesheet is in the page, so the first paint waits for no request', async () => {
  writeDist(app, SHEET);
  const tab = await show(h('p'), { head: '<link rel="stylesheet" href="css/site.css">' });
  expect(await tab.page.evaluate(LOOKS)).toEqual(['rgb(255, 0, 0)', 'url("/a.svg")']);
  expect(tab.asked).not.toContain('/css/site.css');
});

test('where a policy forbids that copy, the stylesheet comes with the app', async () => {
  writeDist(app, SHEET);
  const headers = { 'content-security-policy': "style-src 'self'" };
  const tab = await show(h('p'), { head: '<link rel="stylesheet" href="/css/site.css">', headers });
  await startAndListNew(tab);
  await tab.has(LOOKS, ['rgb(255, 0, 0)', 'url("/a.svg")']);
});

test.each([
  ['is large', '<link rel="stylesheet" href="/large.css">'],
  ['imports another', '<link rel="stylesheet" href="/imports.css">'],
  ['has an id', '<link rel="stylesheet" href="/css/site.css" id="theme">'],
  ["is not the build's", '<link rel="stylesheet" href="/missing.css">'],
  ['is beside a policy', `<meta http-equiv="Content-Security-Policy" content="style-src 'self'">`],
])('no stylesheet is copied if one %s', async (_, other) => {
  const head = `<link rel="stylesheet" href="/css/site.css">${other}`;
  writeDist(app, { ...SHEET, 'large.css': ' '.repeat(30_000), 'imports.css': '@import "large.css";' });
  writeDist(app, { 'index.js': script(STARTER), 'index.html': page('<div id="app"></div>', head) });
  expect(await rendererOf(app).render('/', 'text')).toContain(head);
});

test("a stylesheet that the script chose in the run gives way to the visitor's own", async () => {
  writeDist(app, {
    'light.css': 'p { color: red; background: url(a.svg) }',
    'dark.css': 'p { color: blue }',
  });
  const code = `const add = (href) => document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
    if (window.parcelElmPrerendering) add('/light.css');
    window.chooseDark = () => add('/dark.css');`;
  const tab = await show(h('p'), { code });
  expect(await tab.page.evaluate(LOOKS)).toEqual(['rgb(255, 0, 0)', 'url("/a.svg")']);
  await tab.page.evaluate('chooseDark(); start()');
  await tab.has(LOOKS, ['rgb(0, 0, 255)', 'none']);
});

test('custom elements end as they do in an empty page, and those that can bear it are adopted', async () => {
  const code = `
    const define = (name, members) => {
      class Custom extends HTMLElement {}
      Object.defineProperties(Custom.prototype, Object.getOwnPropertyDescriptors(members));
      customElements.define(name, Custom);
    };
    define('x-setter', { set text(text) { (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).textContent = text; } });
    define('x-light', { connectedCallback() { this.append('own'); this.setAttribute('role', 'note'); } });
    define('x-once', { connectedCallback() { this.attachShadow({ mode: 'open' }).textContent = this.text; } });
    define('x-needy', { set text(text) { this.given = text; }, connectedCallback() { this.title = this.given.trim(); } });`;
  const text = property('text', 'given');
  const tab = await show(
    h('div', h('x-setter', text), h('x-light'), h('x-once', text), h('x-needy', text), h('x-unknown', text)),
    { code },
  );
  expect(await startAndListNew(tab)).toEqual(['x-light', 'x-once', 'x-needy']);
  const shown =
    'Array.from(document.body.firstChild.children, (each) => each.outerHTML + (each.shadowRoot?.textContent ?? ""))';
  expect(await tab.page.evaluate(shown)).toEqual([
    '<x-setter></x-setter>given',
    '<x-light role="note">own</x-light>',
    '<x-once></x-once>given',
    '<x-needy title="given"></x-needy>',
    '<x-unknown></x-unknown>',
  ]);
});
