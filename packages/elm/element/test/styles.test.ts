// Which of the page's rules reach a shadow root. The contract suite has the way there from a `css:` string.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openBuilt, type Tab } from '../../../../test/support/browser';
import type { Files } from '../../../../test/support/folder';
import { ROOT } from '../../../../test/support/paths';
import { project } from '../../../../test/support/project';

const START = `import { sharedStyles } from './element/styles/shared-styles.js';
  const root = document.body.appendChild(document.createElement('my-card')).attachShadow({ mode: 'open' });
  root.innerHTML = '<p class="1a_card base plain"><b></b></p>';
  window.share = () => sharedStyles('my-card', { classes: ['1a_card base'] }).add(root);
  window.style = (property, selector = 'p') => getComputedStyle(root.querySelector(selector)).getPropertyValue(property);
  window.root = root;`;

async function pageWith(head: string, files: Files = {}): Promise<Tab> {
  const app = project({
    ...files,
    'dist/index.html': `<!doctype html>${head}<body><script type="module">${START}</script>`,
  });
  cpSync(join(ROOT, 'packages/elm/element/dist'), app.path('dist/element'), { recursive: true });
  return openBuilt(app);
}

const CARD = String.raw`.\31 a_card`;

test('rules for the classes come along, at any depth, and no others', async () => {
  const tab = await pageWith(
    '<link rel="stylesheet" href="/css/all.css"><style media="print">.base { top: 9px }</style><style>:host { --text: 1; --host: 9 }</style>',
    {
      'dist/css/all.css': `@layer low, high;
      p, b, .plain, .base-line, .basement { margin-left: 9px }
      @layer high { ${CARD} { margin-top: 1px } }
      @layer low { ${CARD} { margin-top: 9px } }
      @media (min-width: 1px) { @supports (top: 0) { .base b { padding-top: 2px } b { padding-left: 9px } } }
      p { &.base { padding-top: 3px } }
      @scope (.base) { b { margin-top: 4px } }
      @keyframes grow { from, to { padding-right: 5px } }
      .base { animation: grow 100s; background-image: url(dot.png); --text: "url(stays)" }
      .base { --line: 6px; border: var(--line) solid; border-top: none }`,
    },
  );
  await tab.page.evaluate('share()');
  await tab.has('style("border-left-width")', '6px');
  const styles = (selector: string, ...names: string[]) =>
    tab.page.evaluate(`${JSON.stringify(names)}.map((name) => style(name, '${selector}'))`);
  expect(
    await styles('p', 'margin-left', 'top', 'margin-top', 'padding-top', 'padding-right', '--text', '--host'),
  ).toEqual(['0px', 'auto', '1px', '3px', '5px', '"url(stays)"', '']);
  expect(await styles('b', 'padding-top', 'padding-left', 'margin-top')).toEqual(['2px', '0px', '4px']);
  expect(await styles('p', 'background-image')).toEqual([expect.stringContaining('/css/dot.png')]);
});

test("stylesheets that come, change and go are followed, and the root's own stay", async () => {
  const tab = await pageWith('', { 'dist/late.css': '.base { top: 2px }' });
  await tab.page.evaluate(`const own = new CSSStyleSheet();
    own.replaceSync('p { left: 3px }');
    root.adoptedStyleSheets = [own];
    share();
    window.added = document.head.appendChild(document.createElement('style'));
    added.textContent = '.base { top: 1px }'`);
  await tab.has('style("top")', '1px');
  await tab.page.evaluate(`added.remove()`);
  await tab.has('style("top")', 'auto');
  await tab.page.evaluate(
    `document.body.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/late.css">')`,
  );
  await tab.has('[style("top"), style("left")]', ['2px', '3px']);
  expect(tab.console.filter((line) => line.includes('parcel-elm'))).toEqual([
    `[parcel-elm] <my-card> finds its "css:" classes in no stylesheet of the page. Link the one that the bundler wrote. On another origin it needs CORS.`,
  ]);
});

test('a stylesheet of another origin is fetched', async () => {
  const tab = await pageWith('');
  await tab.page.route('https://cdn.example/**', (route) =>
    route.fulfill({
      contentType: 'text/css',
      headers: { 'access-control-allow-origin': '*' },
      body: '.base { background-image: url("../dot.png") } p { top: 9px }',
    }),
  );
  await tab.page.addStyleTag({ url: 'https://cdn.example/css/widget.css' });
  await tab.page.evaluate('share()');
  await tab.has('[style("background-image"), style("top")]', ['url("https://cdn.example/dot.png")', 'auto']);
});
