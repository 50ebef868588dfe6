// The element's own behaviour, on one compile and without a bundler.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBuilt, type Tab } from '../../../../test/support/browser';
import { Folder } from '../../../../test/support/folder';
import { ROOT } from '../../../../test/support/paths';
import { compile, OUTPUT } from '../../../../test/support/without-parcel';

const PAGE = `<!doctype html><meta charset="utf-8"><body><script type="module">
  import { defineElement } from './element/index.js';
  import { Elm } from './elm.js';
  const inputs = { attributes: { label: String, maxStars: Number, locked: Boolean }, properties: { words: ['start'] } };
  Object.assign(window, {
    defineElement,
    define: (options) => defineElement('star-rating', Elm.Rating, { ...inputs, ...options }),
    make: (properties) => Object.assign(document.createElement('star-rating'), { label: 'Food', maxStars: 2 }, properties),
    settled: async () => {
      for (let count = 0; count < 2; count++) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    },
    viewOf: (element) => settled().then(() => element.shadowRoot?.textContent),
    escape: () => document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })),
    problems: [],
  });
  addEventListener('error', (event) => (problems.push(event.error.message.split('\\n')[0]), event.preventDefault()));
</script>`;

const project = new Folder().copy('element');
beforeAll(async () => {
  project.write({ 'src/Rating.elm': project.read('src/Rating.elm').replaceAll('css:./', '') });
  await compile(project, { files: ['src/Rating.elm'] });
  project.write({ 'dist/index.html': PAGE, 'dist/elm.js': project.read(OUTPUT) });
  cpSync(join(ROOT, 'packages/elm/element/dist'), project.path('dist/element'), { recursive: true });
});
afterAll(() => project.dispose());

async function inPage(steps: string): Promise<unknown> {
  const tab: Tab = await openBuilt(project);
  return tab.page.evaluate(
    `(async () => { const { body } = document, seen = []; ${steps}; return seen; })()`,
  );
}

test('the app goes on through moves, stops when the element leaves, and starts anew when it is back', async () => {
  const seen = await inPage(`define();
    const element = body.appendChild(make());
    element.addEventListener('rated', ({ detail }) => seen.push(detail));
    await settled();
    element.shadowRoot.querySelector('button').click();
    body.appendChild(document.createElement('p')).append(element);
    element.remove();
    body.prepend(element);
    seen.push(await viewOf(element));
    element.remove();
    await settled();
    escape();
    element.maxStars = 3;
    seen.push(await viewOf(element), element.shadowRoot.childNodes.length);
    body.append(element);
    seen.push(await viewOf(element));
    escape();
    await settled()`);
  expect(seen).toEqual([1, 'Food ★☆ ', '', 0, 'Food ☆☆☆ start', 0]);
});

test('inputs can come before the definition, just after the insertion, and as text', async () => {
  const seen = await inPage(`body.innerHTML = '<star-rating label="attribute" max-stars="1"></star-rating>';
    const early = Object.assign(body.firstChild, { label: 'property', words: ['early'] });
    define();
    const late = body.appendChild(document.createElement('star-rating'));
    Object.assign(late, { label: 'late', maxStars: '2', locked: '' });
    seen.push(await viewOf(early), await viewOf(late), late.maxStars, late.shadowRoot.querySelector('button').disabled);
    early.label = 'again';
    early.words[0] = 'changed in place';
    early.words = early.words;
    late.locked = undefined;
    seen.push(await viewOf(early), late.shadowRoot.querySelector('button').disabled)`);
  expect(seen).toEqual(['property ☆ early', 'late ☆☆ start', 2, true, 'again ☆ changed in place', false]);
});

test("an event's handler can remove the element, and events leave an outer shadow root", async () => {
  const seen = await inPage(`define();
    const element = make();
    body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(element);
    document.addEventListener('rated', ({ detail }) => (seen.push(detail), element.remove()));
    for (let count = 0; count < 2; count++) await settled().then(escape);
    seen.push(await viewOf(element), problems)`);
  expect(seen).toEqual([0, '', []]);
});

test('without a shadow root, the view is a child', async () => {
  const seen = await inPage(`define({ shadow: false });
    const element = body.appendChild(make({ innerHTML: '<b>own </b>' }));
    await settled();
    seen.push(element.shadowRoot, element.textContent);
    element.remove();
    await settled();
    seen.push(element.innerHTML)`);
  expect(seen).toEqual([null, 'own Food ☆☆ start', '<b>own </b>']);
});

test('a bad input is named, and a good one mends it', async () => {
  const seen = await inPage(`define();
    body.innerHTML = '<star-rating label="Food" max-stars="many"></star-rating>';
    const element = body.firstChild;
    seen.push(await viewOf(element));
    element.setAttribute('max-stars', '1');
    await settled();
    Object.assign(element, { words: 7, label: 'Wine' });
    seen.push(await viewOf(element));
    for (const wrong of [() => defineElement('a-b', {}), () => define({ properties: { label: '' } })])
      try { wrong(); } catch (error) { problems.push(error.message); }
    seen.push(...problems)`);
  expect(seen).toEqual([
    '',
    'Wine ☆ start',
    '<star-rating> needs a number in its attribute "max-stars", but it has "many".',
    '<star-rating> could not start. It has no value for: maxStars.',
    '<star-rating> could not take its "words".',
    '<a-b> needs a main, such as Elm.Main, as the second argument of defineElement.',
    '<star-rating> has "label" among both its attributes and its properties. An attribute is a property already.',
  ]);
});
