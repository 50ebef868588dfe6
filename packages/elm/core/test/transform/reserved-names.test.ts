import { expect, test } from 'vitest';
import { AWKWARD_NAMES, AWKWARD_PORTS, modulesBinding } from '../../../../../test/support/awkward-names';
import { nodeEntry, workerMain } from '../../../../../test/support/elm-sources';
import { builtResult, rawResult, sayingMain, servedResult } from '../../../../../test/support/every-build';
import { parcelElm, runNode } from '../../../../../test/support/node';
import { buildAndRun, FOR_NODE } from '../../../../../test/support/node-target';
import { build, useNoWorkers } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { typeCheck } from '../../../../../test/support/typescript';

useNoWorkers();

test("every name in every position gives the compiler's own result", async () => {
  const modules = AWKWARD_NAMES.map((_, index) => `Names${index}`);
  const app = project({
    'src/Main.elm': sayingMain(`[ ${modules.map((name) => `${name}.result n`)} ]`, '', modules),
  });
  AWKWARD_NAMES.forEach((name, index) => app.write(modulesBinding(name, modules[index])));
  const expected = rawResult(app);
  expect(expected[0]).toBe('ab ./MISSING.JS await: await.await xysj.gnissim/. 5 10 36 6 15 15 5 7 12 2 5 10');
  expect(await builtResult(app)).toEqual(expected);
  expect(await servedResult(app)).toEqual(expected);
  // All of it goes through Parcel's own JavaScript pipeline, with field names as they are written.
  app.options({ optimizeJs: false, optimize: false }).manifest({ browserslist: 'ie 11' });
  expect(await builtResult(app)).toEqual(expected);
  expect(await builtResult(app, undefined, { mode: 'development' })).toEqual(expected);
});

test('every name works for a flag, a port and their fields', async () => {
  const app = project({
    'src/Ports.elm': `port module Ports exposing (..)
${AWKWARD_PORTS.map((name) => `port ${name} : Int -> Cmd msg`).join('\n')}`,
    'src/Main.elm': `port module Main exposing (main)
import Ports
type alias All = { ${AWKWARD_NAMES.map((name) => `${name} : Int`)} }
port incoming : (All -> msg) -> Sub msg
port outgoing : ( All, All ) -> Cmd msg
main : Program All All All
main = Platform.worker
    { init = \\flags -> ( flags, Cmd.batch [ ${AWKWARD_PORTS.map((name) => `Ports.${name} flags.${name}`)} ] )
    , update = \\got flags -> ( flags, outgoing ( flags, got ) )
    , subscriptions = \\_ -> incoming identity
    }
`,
  });
  const numbered = (from: number) => Object.fromEntries(AWKWARD_NAMES.map((name, i) => [name, from + i]));
  const run = `(Elm) => new Promise((resolve) => {
    const { ports } = Elm.Main.init({ flags: ${JSON.stringify(numbered(0))} });
    const heard = [];
    for (const name of ${JSON.stringify(AWKWARD_PORTS)}) ports[name].subscribe((value) => heard.push(name + value));
    ports.outgoing.subscribe((pair) => setTimeout(() => resolve([heard.sort(), ...pair.map((each) => Object.entries(each).sort())]), 0));
    ports.incoming.send(${JSON.stringify(numbered(1000))});
  })`;
  const expected = [
    AWKWARD_PORTS.map((name) => name + numbered(0)[name]).sort(),
    Object.entries(numbered(0)).sort(),
    Object.entries(numbered(1000)).sort(),
  ];
  expect(await builtResult(app, run)).toEqual(expected);
  expect(await servedResult(app, run)).toEqual(expected);
  expect(parcelElm(app, 'types').stderr).toBe('');
  const right = `import { Elm } from './Main.elm';\nElm.Main.init({ flags: ${JSON.stringify(numbered(0))} }).ports.await.subscribe(Math.abs);`;
  expect(typeCheck(app, right, ['Elm.Main.init({ flags: { await: 1 } });'])).toBe('');
});

test.each(['production', 'development'] as const)('a library exports every name in %s', async (mode) => {
  const app = project({
    'src/Lib.elm': `module Lib exposing (..)
${AWKWARD_NAMES.map((name, index) => `${name} record = { ${name} = record.${name} + ${index + 1} }`).join('\n')}`,
    'src/index.js': `import * as lib from './Lib.elm';
      console.log([${AWKWARD_NAMES.map((name) => `lib['${name}']({ '${name}': -1 })['${name}']`)}].join());`,
  });
  await build(app, { ...FOR_NODE, mode });
  expect(runNode(app, 'dist/index.js')).toBe(AWKWARD_NAMES.map((_, index) => index).join());
  expect(parcelElm(app, 'types', 'src/Lib.elm').stderr).toBe('');
  expect(typeCheck(app, "import { await as f } from './Lib.elm';\nf({ await: 1 }).await.toFixed();")).toBe(
    '',
  );
});

test.each([false, true])('modules may have any name, in a declared group: %s', async (isDeclared) => {
  const names = [
    'Elm',
    'Object',
    'Object.Prototype',
    'NaN',
    'Infinity',
    'A2',
    'F',
    'Größe',
    'Ωμέγα.𝐀',
    'A_b',
  ];
  const paths = names.map((name) => `./${name.replaceAll('.', '/')}.elm`);
  const app = project(nodeEntry(`./Elm.elm?with=${paths}`));
  names.forEach((name, index) => app.write({ [`src/${paths[index]}`]: workerMain(name) }));
  if (isDeclared) app.options({ bundles: { all: ['./src/**/*.elm'] } });
  expect(await buildAndRun(app)).toEqual(names.toSorted());
  expect(await buildAndRun(app, { mode: 'development' })).toEqual(names.toSorted());
});

test("a postprocessor's own await stays, and its shorthand keeps the field's name", async () => {
  const app = project({
    'src/Main.elm': `${workerMain('Main', '(wrap "kept").await')}wrap await = { await = await }\n`,
    'post.js': `module.exports = (code) => code.replace('{await: await}', '{await}') + '(async () => console.log(await "added"))();';`,
    ...nodeEntry('./Main.elm'),
  }).options({ postprocess: './post.js', optimize: false });
  expect(await buildAndRun(app)).toEqual(['added', 'kept']);
});
