import { expect, test } from 'vitest';
import { counter, LABEL } from '../../../../test/support/counter-app';
import { staticMain, workerMain } from '../../../../test/support/elm-sources';
import { parcelElm } from '../../../../test/support/node';
import { example } from '../../../../test/support/project';
import { SAME, typeCheck } from '../../../../test/support/typescript';

test("an element's inputs and events have the types of its main, and so has stop", () => {
  const app = example('element').write({
    'src/Label.elm': LABEL,
    'src/Still.elm': staticMain('Still'),
    'src/Counter.elm': counter('element', 'Counter'),
    'src/Site.elm': counter('application', 'Site'),
    'src/Job.elm': workerMain('Job'),
  });
  expect(parcelElm(app, 'types').stderr).toBe('');
  const imports = ['Rating', 'Still', 'Counter', 'Site', 'Job'].map(
    (name) => `import { Elm as Of${name} } from './${name}.elm';\nconst { ${name} } = Of${name};`,
  );
  const right = `import { defineElement } from 'parcel-config-elm/element';
    import { Elm as Loose } from './Undeclared.elm';
    ${imports.join('\n')}
    ${SAME}
    const attributes = { label: (text: string | null) => text ?? 'Food', maxStars: Number };
    const StarRating = defineElement('a-b', Rating, { attributes: { ...attributes, locked: Boolean }, properties: { words: [] } });
    const element = new StarRating();
    same<[typeof element.label, typeof element.maxStars, typeof element.locked], [string, number, boolean]>(true);
    element.words = ['good'];
    element.addEventListener('rated', ({ detail }) => same<typeof detail, number>(true));
    element.addEventListener('click', ({ clientX }) => same<typeof clientX, number>(true));
    document.body.append(element);
    defineElement('a-b', Rating, { attributes: { label: (text) => text ?? '' }, properties: { maxStars: 5 } });
    defineElement('a-b', Still);
    defineElement('a-b', Counter, { attributes: { toCounter: Number }, shadow: false });
    defineElement('a-b', Loose.Any, { attributes: { any: String }, properties: { other: 1 } });

    Still.init({ node: Still.init({ node: document.body }).stop() });
    const [ofSite, ofJob] = [Site.init().stop(), Job.init().stop()];
    same<[typeof ofSite, typeof ofJob], [void, void]>(true);`;
  const wrong = [
    `defineElement('a-b', Rating);`,
    `defineElement('a-b', Rating, { attributes: { label: String } });`,
    `defineElement('a-b', Rating, { attributes: { label: String, maxStars: String } });`,
    `defineElement('a-b', Rating, { attributes: { ...attributes, lokced: Boolean } });`,
    `defineElement('a-b', Rating, { attributes, properties: { words: [1] } });`,
    `defineElement('a-b', Rating, { attributes, properties: { rated: 1 } });`,
    `defineElement('a-b', Counter, { attributes: { other: Number } });`,
    `defineElement('a-b', Site);`,
    `defineElement('a-b', Job);`,
    `defineElement('a-b', OfRating);`,
    `element.maxStars = '3';`,
  ];
  expect(typeCheck(app, right, wrong)).toBe('');
});
