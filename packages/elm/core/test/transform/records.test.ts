import { expect, test } from 'vitest';
import { compileRaw } from '../../../../../test/support/raw-build';
import { parcelElm, runNode } from '../../../../../test/support/node';
import { buildAndRun } from '../../../../../test/support/node-target';
import { useNoWorkers } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { randomRecords } from '../../../../../test/support/random-records';

useNoWorkers();

/** A main that changes records from its flags, from a port and of its own, and sends them out again. */
function recordsMain(name: string, types: string[][]): string {
  const each = (print: (index: number) => string, separator = ', ') =>
    types.map((_, index) => print(index)).join(separator);
  return `port module ${name} exposing (main)
import Records exposing (..)
type alias All = { ${each((n) => `r${n} : R${n}`)} }
port in${name} : (All -> msg) -> Sub msg
port out${name} : ( All, All, List Bool ) -> Cmd msg
change all = { all | ${each((n) => `r${n} = change${n} all.r${n}`)} }
own = { ${each((n) => `r${n} = make${n} 7`)} }
report all = out${name} ( all, change all, [ ${each((n) => `change${n} all.r${n} == change${n} own.r${n}`)} ] )
main : Program All () All
main = Platform.worker
    { init = \\all -> ( (), Cmd.batch [ report all, report own ] )
    , update = \\all _ -> ( (), report (change all) )
    , subscriptions = \\_ -> in${name} identity
    }
`;
}

/** What `make<n> 7` gives, or other values for every second type. */
function inputs(types: string[][]): object[] {
  return types.map((fields, index) =>
    Object.fromEntries(fields.map((field, position) => [field, 7 + position + (index % 2)])),
  );
}

test.each(seeds(5))('random records are updated as Elm updates them, from seed %i', async (seed) => {
  const { source, types } = randomRecords(new Random(seed), 'Records');
  const all = Object.fromEntries(inputs(types).map((record, index) => [`r${index}`, record]));
  const start = `const all = ${JSON.stringify(all)};
    for (const name of ['A', 'B']) {
      const { ports } = Elm[name].init({ flags: all });
      ports['out' + name].subscribe((value) => console.log(JSON.stringify(value)));
      ports['in' + name].send(all);
    }`;
  const app = project({
    'src/Records.elm': source,
    'src/A.elm': recordsMain('A', types),
    'src/B.elm': recordsMain('B', types.slice(0, 3)),
    'src/index.js': `import { Elm as A } from './A.elm';\nimport { Elm as B } from './B.elm';\nconst Elm = { ...A, ...B };\n${start}`,
  });
  compileRaw(app, 'raw.js', '--optimize', 'src/A.elm', 'src/B.elm');
  const expected = runNode(app, '-e', `const { Elm } = require('./raw.js');${start}`).split('\n').sort();
  expect(expected).toHaveLength(6);

  // One build is of two programs, and the other of one that is split into chunks.
  if (seed % 2 === 0) app.options({ bundles: { all: ['src/A.elm', 'src/B.elm'] } });
  expect(await buildAndRun(app)).toEqual(expected);
});

test.each(seeds(5))("random records from JavaScript cross a library's border, from seed %i", (seed) => {
  const { source, types } = randomRecords(new Random(seed + 100), 'Records');
  // Without `make<n>`, only the border makes records.
  const exposed = types.map((_, index) => `change${index}, show${index}`);
  const app = project({
    'src/Records.elm': source.replace('exposing (..)', `exposing (${exposed}${seed % 2 ? ', any0' : ''})`),
  });
  const results = () => {
    expect(parcelElm(app, 'build', 'src/Records.elm', '--optimize', '--out', 'lib.mjs').stderr).toBe('');
    const script = `import('./lib.mjs').then((lib) => {
      const changed = ${JSON.stringify(inputs(types))}.map((record, n) => lib['change' + n](record));
      const open = lib.any0?.({ field0: 1, other: 'kept', a: 2, b: 3 });
      console.log(JSON.stringify([changed, changed.map((record, n) => lib['show' + n](record)), open]));
    })`;
    return JSON.parse(runNode(app, '-e', script));
  };
  const withPasses = results();
  app.options({ optimizeJs: false });
  expect(withPasses).toEqual(results());
  expect(withPasses[0]).not.toEqual(inputs(types));
});
