import { expect, test } from 'vitest';
import { Random, seeds } from '../../../test/support/random';
import { scanHtml } from '../src/pages/html';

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
