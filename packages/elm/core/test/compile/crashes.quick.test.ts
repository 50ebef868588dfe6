import { expect, test } from 'vitest';
import { ELM_VERSION } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import { describeDiagnostics } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';
import { compile, runCompiled, tryCompile } from '../../../../../test/support/without-parcel';

const CRASHED = `Elm ${ELM_VERSION} crashed on this code. That is a fault of the compiler, and deleting elm-stuff does not help.`;
const MISSING_KEY = 'elm: Map.!: given key is not an element in the map';
const ALIAS_HINT =
  'hint: The usual cause is a function that is annotated with an alias such as "type alias Get r = { r | id : Int } -> Int". Write that type out in the annotation.';
const PATCH_HINT =
  'hint: If you have patched a package, undo that, or check that it has all that its kernel code imports.';
const NAMES_MODULE = ELM_VERSION === '0.19.3';

const appWith = (declarations = '') =>
  project({
    'src/Main.elm': `${workerMain('Main', '"v0"').replace('(main)', '(..)')}\n${declarations}\n`,
  });

const ALIASED = `type alias Holder r = { r | read : Int -> Int }
type alias Measure r =
    { r | size : Int } -> Int
measure : Measure {}
measure box = box.size`;

test.each([
  [
    'an alias of a function on an extensible record',
    ALIASED,
    /Map\.!|unable to find "r"/,
    ['at src/Main.elm:15:12'],
    NAMES_MODULE ? [ALIAS_HINT] : [ALIAS_HINT, PATCH_HINT],
  ],
  [
    'a stray type variable in a let',
    'wrap v =\n  let\n    items : List a\n    items = [ v ]\n  in 1',
    /a \[rank = 2\]/,
    NAMES_MODULE ? ['at src/Main.elm'] : [],
    [
      'hint: The usual cause is an annotation inside a "let" with a type variable that the function around it does not declare. Annotate that function too, or remove the inner annotation.',
    ],
  ],
  [
    'a record that extends something else',
    'type alias Sized r = { r | size : Int }\nsize : Sized () -> Int\nsize box = box.size',
    /not well-formed/,
    NAMES_MODULE ? ['at src/Main.elm'] : [],
    [
      'hint: The usual cause is an extensible record that is given something other than a record, such as "Named Int" for "type alias Named r = { r | name : String }".',
    ],
  ],
])('a crash on %s is explained after one run', async (_, declarations, words, places, hints) => {
  const app = appWith(declarations);
  const spy = new Spy(app);
  const { errors, warnings } = await tryCompile(app);
  // The compiler's own words hold the line numbers of its sources.
  const withoutWords = errors.map((error) => ({ ...error, stack: undefined }));
  expect(describeDiagnostics(app, withoutWords)).toBe([CRASHED, ...places, ...hints].join('\n'));
  expect(errors[0].stack).toMatch(words);
  expect(errors[0].stack).not.toContain('REQUEST');
  expect(warnings).toEqual([]);
  expect(spy.compiles).toHaveLength(1);
});

test('a missing key counts as damage only if a clean cache mends it', async () => {
  const app = appWith();
  const spy = new Spy(app);
  await compile(app);

  spy.set({ crash: MISSING_KEY, crashes: 2 });
  const mended = await compile(app.edit('src/Main.elm', 'v0', 'v1'));
  expect(describeDiagnostics(app, mended.warnings)).toBe(
    `Elm's cache in <app>/elm-stuff/${ELM_VERSION} was damaged, so it was cleared.`,
  );
  expect(runCompiled(app)).toEqual(['v1']);

  spy.set({ crash: MISSING_KEY });
  const lasting = await tryCompile(app.edit('src/Main.elm', 'v1', 'v2'), { mode: 'development' });
  expect(lasting.warnings).toEqual([]);
  expect(describeDiagnostics(app, lasting.errors)).toBe(`${CRASHED}
${MISSING_KEY}
${ALIAS_HINT}
${PATCH_HINT}
hint: The debugger reads every type in Msg, which can cause this too. To find out, set "debug": false under "parcel-elm" in package.json.`);
  expect(spy.compiles).toHaveLength(5);
});
