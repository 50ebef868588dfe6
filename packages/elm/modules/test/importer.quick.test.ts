import { expect, test } from 'vitest';
import { project } from '../../../../test/support/project';
import { load } from './load';

const { detailsOfImport } = load('importer');

test.each([
  ['a.js', "import { one, two as second, type } from './Lib.elm';", 'one two type'],
  [
    'a.js',
    "import Lib, {\r\n  größe, // old, older\r\n  /* a, b */ two,\r\n} from './Lib.elm';",
    'größe two',
  ],
  ['a.js', "export { one as first } from './Lib.elm';\nimport { two } from './Lib.elm';", 'one two'],
  ['a.js', "/* import { old } from './Lib.elm'; */\nimport * as all from './Lib.elm';", ''],
  ['a.js', "import { one } from './Other.elm';\nconst { two } = require('./Lib.elm');", ''],
  [
    'a.ts',
    "import { type first, Tree, one, Elm } from './Lib.elm';\nimport type { two } from './Lib.elm';",
    'one Elm',
  ],
  ['a.vue', "<p>it's</p>\n<script>import { one } from './Lib.elm'</script>", ''],
])('in %s, %j takes the names "%s"', async (file, text, expected) => {
  const app = project({ [file]: text });
  const { names, place } = await detailsOfImport(app.path(file), './Lib.elm');
  const textAt = ({ range: { start, end } }) =>
    text.split('\n')[start.line - 1].slice(start.column - 1, end.column);
  expect(names.map(({ name }) => name).join(' ')).toBe(expected);
  expect(names.map((each) => textAt(each.place)).join(' ')).toBe(expected);
  expect(textAt(place)).toBe("'./Lib.elm'");
});
