import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../test/support/random';
import { scanHtml } from '../src/pages/html';
import { readTags } from '../src/pages/tags';

/** Pieces of a page, each with the local paths in it. */
const PIECES: [string, ...string[]][] = [
  ['<img alt="a > b" src="a.png?width=2">', 'a.png'],
  ["<LINK rel=icon HREF='/b.ico'/>", '/b.ico'],
  ['<video poster=c.jpg controls>', 'c.jpg'],
  ['<img srcset="d.png 1x, e.png 2x">', 'd.png', 'e.png'],
  ['<p style="background: url(f.png)">', 'f.png'],
  ['<style>a { background: url("g.png") }</style>', 'g.png'],
  ['<script src="h.js"></script>', 'h.js'],
  ['<a href="about.html#team">', 'about.html'],
  ['<a href="/about">'],
  ['<a href="#top">'],
  ['<base href="/">'],
  ['<img src="https://example.org/x.png"><img src="//example.org/y.png"><img src="data:,">'],
  ['<!-- <script src="old.js"></script> -->'],
  ['<script>document.write("<img src=no.png>")</script>'],
  ['<img alt="x"src="i.png"alt=\'y\'>', 'i.png'],
  ["<img alt=it's src = j.png><p>it's</p>", 'j.png'],
  ['<img src=" k&amp;l.png&#63;x&amp;y ">', 'k&amp;l.png'],
  ['<p style="top: 0;\r\nbackground: url(&quot;m.png&quot;), url( n.png )">', 'm.png', 'n.png'],
  ['<img srcset="o.png 1x,p.png 2x,\r\n  data:,x 3x">', 'o.png', 'p.png'],
  ['<noscript><img src="q😀.png"></noscript>', 'q😀.png'],
  ['<template><img src="r.png"></template>', 'r.png'],
  ['<svg><use xlink:href="s.svg#a"/><style/></svg>', 's.svg'],
  ['<table><tr><td><img src="t.png"></td></tr><img src="u.png"></table>', 't.png', 'u.png'],
  ['<p><a href="v.pdf">1<p>2</a>', 'v.pdf'],
  ['<body style="background: url(w.png)">', 'w.png'],
  ['<img src="x.png" src="no.png">', 'x.png'],
  ['<!--><img src="y.png"><!-- -->', 'y.png'],
  ['<script-box><img src="z.png"></script-box>', 'z.png'],
  ['<img src><img src=><img src="">'],
  ['<textarea><img src="no.png"></textarea><title><img src="no.png"></title>'],
  ['<script><!-- <script></script> "<img src=no.png>" --></script>'],
  ['<p title="src=no.png">1 < 2, src="no.png"\r\n'],
];

test.each(seeds(5))('every local URL of a page is found, at its place (seed %i)', (seed) => {
  const random = new Random(seed);
  for (let round = 0; round < 100; round++) {
    const pieces = random.many(0, 8, () => random.pick(PIECES));
    const html = pieces.map(([text]) => text).join(random.pick(['', '\n']));
    const { links } = scanHtml(html);
    expect(
      links.map(({ start, end }) => html.slice(start, end)),
      html,
    ).toEqual(pieces.flatMap(([, ...paths]) => paths));
  }
});

test('only scripts that run are scripts', () => {
  const html = '<script type="application/json">1</script><script type=module>2</script><script>3</script>';
  expect(scanHtml(html).scripts).toMatchObject([
    { code: '2', isModule: true },
    { code: '3', isModule: false },
  ]);
});

test('a path is what its character references stand for', () => {
  const paths = scanHtml('<img src="caf&eacute;&#x20;&amp;&copy=.png">').links.map(({ path }) => path);
  expect(paths).toEqual(['café &&copy=.png']);
});

test.each([
  ['<img\r\n  src="a.png"\r\n  alt="">', '<img\r\n  alt="">'],
  ['<img src="a.png"alt="">', '<img alt="">'],
  ['<img alt=x src="a.png"/>', '<img alt=x />'],
  ['<p style="a: url(&quot;a.png&quot;) b">', '<p style="a:  b">'],
])('without what holds its link, %j is %j', (html, expected) => {
  const [{ holder }] = scanHtml(html).links;
  expect(html.slice(0, holder.start) + html.slice(holder.end)).toBe(expected);
});

test.each(seeds(5))('in any text, values are decoded as parse5 decodes them (seed %i)', (seed) => {
  const random = new Random(seed);
  const bits = [
    'a',
    'b',
    '=',
    '=',
    ' ',
    '"',
    "'",
    '/',
    '&amp',
    ';',
    '&#65',
    '&',
    '\r',
    '\n',
    '\r\n',
    '😀',
    '<',
  ];
  for (let round = 0; round < 400; round++) {
    const html = `<p ${random.many(0, 16, () => random.pick(bits)).join('')}>`;
    const [element] = parseFragment(html).childNodes as DefaultTreeAdapterTypes.Element[];
    const read = readTags(html)[0]?.attributes.map(({ name, value }) => ({ name, value: value.text }));
    expect(read, JSON.stringify(html)).toEqual(element?.attrs);
  }
});
