// The spellings and the option key that only Parcel has. test/contract/imports has the others.
import { expect, test } from 'vitest';
import { START, workerMain } from '../../../../../test/support/elm-sources';
import { expectEachImportsMains, importingEach } from '../../../../../test/support/import-table';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { build } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';

test.each(['production', 'development'] as const)(
  "Parcel's own spellings of a group are one asset and one compile in %s",
  async (mode) => {
    const spellings = [
      './Main.elm?with=./A.elm&with=./Widgets/B.elm',
      '~/src/Main.elm?with=~/src/A.elm,/src/Widgets/B.elm',
      '/src/Main.elm?with=./{A,Main}.elm,./Widgets/*.elm',
      '@elm/Main.elm?with=@elm/A.elm,@elm/Widgets/B.elm',
    ];
    const app = project({
      'src/Main.elm': workerMain('Main'),
      'src/A.elm': workerMain('A'),
      'src/Widgets/B.elm': workerMain('Widgets.B'),
      'tsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@elm/*': ['./src/*'] } } },
      'src/index.ts': `${START}
      ${spellings.map((each, index) => `import { Elm as E${index} } from '${each}';`).join('\n')}
      console.log(new Set([${spellings.map((_, index) => `E${index}`)}]).size);
      start(E0);`,
    });
    const spy = new Spy(app);
    const options = { entries: 'src/index.ts', mode, env: { PARCEL_ELM_NO_DEBUG: '1' } };
    expect(await buildAndRun(app, options)).toEqual(['1', 'A', 'Main', 'Widgets.B']);
    expect(spy.compiles).toHaveLength(1);
  },
);

test('a require gives the mains that options under @parcel/transformer-elm name', async () => {
  const app = importingEach(
    '@parcel/transformer-elm',
    (specifier, name) => `const ${name} = require('${specifier}').Elm;`,
  );
  await expectEachImportsMains(app, () => build(app, FOR_NODE));
});
