// The HTML by itself, as a browser reads it before any app has started.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { compile, page, rendererOf, writeDist } from './support/site';
import { h, id, TREE, TREE_SCRIPT, treeApp, type Tree } from './support/tree-app';
import { visit } from './support/visit';

const app = treeApp();
beforeAll(async () =>
  writeDist(app, {
    'elm.js': await compile(app, TREE),
    'index.js': TREE_SCRIPT,
    'index.html': page('<div id="app"></div><hr id="after">'),
  }),
);
afterAll(() => app.dispose());

async function show(view: Tree) {
  return visit(writeDist(app, { 'page.html': await rendererOf(app).render('/', view) }), '/page.html');
}

const PIECES = [
  ...[
    '</style>',
    '</textarea>',
    '</TITLE >',
    '</script>',
    '</noscript>',
    '</xmp>',
    '</iframe>',
    '</svg>',
    '</select>',
  ],
  ...[
    '<b id=escaped>',
    '<!--',
    '-->',
    ']]>',
    '"',
    "'",
    '&amp;',
    '&',
    '<',
    '/',
    '\n',
    '\r',
    ' ',
    '$&',
    '😀',
    'x',
  ],
];

const hostileTexts = (count: number): string[] =>
  seeds(count)
    .map((seed) => new Random(seed))
    .map((random) => random.many(1, 6, () => random.pick(PIECES)).join(''));

test.each(['p', 'pre', 'textarea', 'title', 'option', 'svg:style', 'svg:title'])(
  'any text in a %s is read as it was written',
  async (tag) => {
    const texts = hostileTexts(150);
    // In two parts, since what is harmless in each can be an end tag when they are joined.
    const holders = texts.map((text) =>
      h(tag, ['attribute', 'data-text', text], text.slice(0, 1), text.slice(1)),
    );
    const tab = await show(h('div', h(tag.startsWith('svg:') ? 'svg:svg' : 'div', ...holders)));
    const read =
      'Array.from(document.querySelectorAll("[data-text]"), (each) => [each.dataset.text, each.textContent, each.childElementCount])';
    expect(await tab.page.evaluate(read)).toEqual(texts.map((text) => [text, text, 0]));
  },
);

test('no text gets out of an element whose content is not markup', async () => {
  const nestings = [
    'style',
    'script',
    'SCRIPT',
    'xmp',
    'iframe',
    'noembed',
    'noframes',
    'plaintext',
    'template',
    'noscript',
    'noscript style',
    'noscript noscript',
    'select style',
    'svg style',
    'math style',
    'svg:svg style',
    'svg:svg svg:script',
    'table style',
    'textarea style',
  ];
  const views = nestings.flatMap((nesting) =>
    [...hostileTexts(30), '</style></noscript></xmp><b id=escaped>', 'window.hasRun = true'].map((text) =>
      nesting.split(' ').reduceRight<Tree>((inner, tag) => h(tag, inner), text),
    ),
  );
  const tab = await show(h('div', ...views, h('p', id('last'))));
  expect(await tab.page.evaluate('[typeof escaped, typeof hasRun, last.parentNode.nextSibling.id]')).toEqual([
    'undefined',
    'undefined',
    'after',
  ]);
});

test('a stylesheet means the same', async () => {
  const css = 'div > p::after { content: "</style>&amp;" } @media (1px<width) { p { color: red } }';
  const tab = await show(h('div', h('style', css), h('p')));
  const read =
    '["content", "color"].map((name) => getComputedStyle(document.querySelector("p"), "::after")[name])';
  expect(await tab.page.evaluate(read)).toEqual(['"</style>&amp;"', 'rgb(255, 0, 0)']);
});

/** The attributes and styles of each child of the root. */
const READ_CHILDREN = `Array.from(document.body.firstChild.children, (each) => each.localName + ' ' + each.style.cssText + ' ' +
  each.getAttributeNames().filter((name) => name !== 'style').sort().map((name) => name + '=' + each.getAttribute(name)))`;

async function expectAsDrawn(children: Tree[]) {
  const tab = await show(h('div', ...children));
  const parsed = await tab.page.evaluate(READ_CHILDREN);
  await tab.page.evaluate('start()');
  expect(parsed).toEqual(await tab.page.evaluate(READ_CHILDREN));
}

test('styles are those that the browser would have accepted, and a value adds no other', async () => {
  const styles = [
    ['backgroundColor', 'red'],
    ['grid-template-areas', '"a b"'],
    ['aspect-ratio', '16 / 9'],
    ['webkitLineClamp', '2'],
    ['cssFloat', 'left'],
    ['width', 'calc(1px + var(--x))'],
    ['--custom', '1'],
    ['color', ''],
    ['color', 'red !important'],
    ['color', 'red; position: fixed'],
    ['color', 'x{}position:fixed'],
    ['color:red;top', '0'],
    ['content', '";{}"'],
    ['background-image', 'url(data:image/gif;base64,AA)'],
    ['background', "url(a'b);position:fixed;x:url(')"],
    ['color', 'red\\\\;position:fixed'],
  ];
  await expectAsDrawn(styles.map(([name, value]) => h('p', ['style', name, value])));
});

test('the properties that elm/html sets, and other common ones, become the attributes that a browser makes of them', async () => {
  const texts = {
    a: 'href target download hreflang ping rel name accessKey className dir lang title role ariaLabel referrerPolicy',
    area: 'coords shape alt',
    img: 'src useMap srcset sizes loading decoding fetchPriority crossOrigin align',
    input: 'accept autocomplete max min step pattern placeholder inputMode enterKeyHint',
    form: 'acceptCharset action enctype method autocomplete',
    label: 'htmlFor',
    textarea: 'wrap autocomplete autocapitalize',
    iframe: 'sandbox srcdoc allow loading',
    video: 'poster preload',
    track: 'kind label srclang',
    q: 'cite',
  };
  const switches = {
    div: 'hidden contentEditable spellcheck draggable inert autofocus',
    input: 'disabled multiple readOnly required',
    form: 'noValidate',
    img: 'isMap',
    video: 'autoplay controls loop playsInline',
    track: 'default',
    ol: 'reversed',
    details: 'open',
  };
  const elements = (table: Record<string, string>, value: unknown) =>
    Object.entries(table).flatMap(([tag, names]) =>
      names.split(' ').map((name) => h(tag, ['property', name, value])),
    );
  await expectAsDrawn([
    ...elements(texts, 'allow-forms'),
    ...elements(switches, true),
    ...elements(switches, false),
  ]);
});

test('fields show what the view gives them', async () => {
  const tab = await show(
    h(
      'div',
      h('input', id('a'), ['property', 'value', '"x"']),
      h('textarea', id('b'), ['property', 'value', '\n</textarea>']),
      h('input', id('c'), ['property', 'type', 'checkbox'], ['property', 'checked', true]),
      h('select', id('d'), h('option', 'A'), h('option', ['property', 'selected', true], 'B')),
      h('video', id('e'), ['property', 'muted', true]),
    ),
  );
  expect(await tab.page.evaluate('[a.value, b.value, c.checked, d.value, e.muted]')).toEqual([
    '"x"',
    '\n</textarea>',
    true,
    'B',
    true,
  ]);
});
