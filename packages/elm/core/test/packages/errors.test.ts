import { expect, test } from 'vitest';
import { ELM_VERSION, elmJson } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import type { Folder } from '../../../../../test/support/folder';
import {
  addDependency,
  ANY_FIRST,
  editJson,
  inFolder,
  packageFiles,
  PATCHED,
  patchedApp,
  words,
  WORDS_ELM,
  WORDS_KERNEL,
} from '../../../../../test/support/local-packages';
import { compileAndRun, compileErrors } from '../../../../../test/support/without-parcel';

const QUICKLY = { mode: 'development', env: { PARCEL_ELM_NO_DEBUG: '1' } } as const;
const OUTLINE = 'vendor/words/elm.json';
const [KEY, VALUE] = ['at package.json:6:7', 'at package.json:6:20'];
const WHAT_TO_NAME = "hint: Name the folder that holds the package's elm.json and its src.";

const from = (folder: string) => (app: Folder) => app.options({ packages: { 'elm/words': folder } });
const outline = (keys: object) => (app: Folder) =>
  editJson(app, OUTLINE, (json) => Object.assign(json, keys));
const needing = (name: string, range: string) =>
  outline({ dependencies: { 'elm/core': ANY_FIRST, [name]: range } });

test.each<[string, (app: Folder) => Folder, string[]]>([
  [
    'a misspelled folder',
    from('./vendor/wrods'),
    ['./vendor/wrods does not exist.', VALUE, 'hint: Did you mean "./vendor/words"?'],
  ],
  [
    'a path without a dot',
    from('vendor/words'),
    ['vendor/words is not in node_modules.', VALUE, 'hint: Did you mean "./vendor/words"?'],
  ],
  [
    'a misspelled npm package',
    (app) => from('@acme/wrods')(app.write(inFolder('node_modules/@acme/words', words('a', 'b')))),
    ['@acme/wrods is not in node_modules.', VALUE, 'hint: Did you mean "@acme/words"?'],
  ],
  [
    'an npm package that is not installed',
    from('our-fork'),
    [
      'our-fork is not in node_modules.',
      VALUE,
      'hint: Install it. The path of a folder starts with "./" or "../".',
    ],
  ],
  [
    'a folder without elm.json',
    from('./vendor'),
    ['./vendor is not an Elm package: it has no elm.json.', VALUE, WHAT_TO_NAME],
  ],
  [
    'a folder without sources',
    (app) => app.remove('vendor/words/src'),
    ['./vendor/words is not an Elm package: it has no modules in src.', VALUE, WHAT_TO_NAME],
  ],
  [
    'an application',
    outline({ type: 'application' }),
    [
      './vendor/words is not an Elm package: its "type" is not "package".',
      VALUE,
      `at ${OUTLINE}:2:11`,
      'hint: For the modules of an application, add their folder to "source-directories".',
    ],
  ],
  [
    'a misspelled name',
    (app) => app.options({ packages: { 'elm/wrods': './vendor/words' } }),
    [
      './vendor/words holds elm/words, not elm/wrods.',
      KEY,
      `at ${OUTLINE}:3:11`,
      'hint: Did you mean "elm/words"? A fork keeps the name of the package that it replaces.',
    ],
  ],
  [
    'a name that would lead out of ELM_HOME',
    (app) => outline({ name: '../..' })(app).options({ packages: { '../..': './vendor/words' } }),
    [
      '"../.." is not the name of an Elm package.',
      KEY,
      'hint: Write it as "author/project", with letters, digits and dashes.',
    ],
  ],
  [
    'a version that is none',
    outline({ version: '1.0' }),
    [
      './vendor/words has no version that Elm can read.',
      VALUE,
      `at ${OUTLINE}:6:14`,
      'hint: Write it as "1.0.0".',
    ],
  ],
  [
    'another version',
    outline({ version: '1.0.1' }),
    [
      './vendor/words holds elm/words 1.0.1, but elm.json asks for 1.0.0.',
      VALUE,
      `at ${OUTLINE}:6:14`,
      'at elm.json:14:20',
      'hint: Ask for 1.0.1 in elm.json, or put the version that it asks for into the folder.',
    ],
  ],
  [
    'a package that no project lists',
    (app) => outline({ name: 'elm/word' })(app).options({ packages: { 'elm/word': './vendor/words' } }),
    [
      'No elm.json lists elm/word, so nothing would use ./vendor/words.',
      KEY,
      'at elm.json:7:3',
      'hint: Did you mean "elm/words"?',
      'hint: To use it, add "elm/word": "1.0.0" to the direct dependencies.',
    ],
  ],
  [
    'a dependency that the project lacks',
    needing('elm/jsno', ANY_FIRST),
    [
      "elm/words needs elm/jsno, which the project's elm.json does not list.",
      `at ${OUTLINE}:13:5`,
      'at elm.json:17:5',
      'hint: Did you mean "elm/json"?',
      `hint: Add it under "indirect", with a version in ${ANY_FIRST}, and the packages that it needs in turn.`,
    ],
  ],
  [
    'a dependency in another version',
    needing('elm/time', '2.0.0 <= v < 3.0.0'),
    [
      "elm/words needs elm/time 2.0.0 <= v < 3.0.0, but the project's elm.json has 1.0.0.",
      `at ${OUTLINE}:13:17`,
      'at elm.json:18:19',
    ],
  ],
  [
    'another Elm',
    outline({ 'elm-version': '0.18.0 <= v < 0.19.0' }),
    [`elm/words needs Elm 0.18.0 <= v < 0.19.0, but the project has ${ELM_VERSION}.`, `at ${OUTLINE}:10:18`],
  ],
  [
    'a byte order mark',
    (app) => app.edit(WORDS_ELM, 'module', '\ufeffmodule'),
    [
      'Words.elm is saved as UTF-8 with a byte order mark (BOM), but Elm reads only plain UTF-8.',
      `at ${WORDS_ELM}`,
      'hint: Save the file as UTF-8 without a byte order mark.',
    ],
  ],
])('%s is an error at its line', async (_, spoil, lines) => {
  expect(await compileErrors(spoil(patchedApp()))).toBe(lines.join('\n'));
});

test('a project need not list a package that another one does', async () => {
  const app = patchedApp().write({ 'admin/elm.json': elmJson(), 'admin/src/Admin.elm': workerMain('Admin') });
  const admin = { ...QUICKLY, files: ['admin/src/Admin.elm'] };
  expect(await compileAndRun(app, admin)).toEqual(['Admin']);
  expect(app.exists('admin/elm-stuff/parcel-elm/patched')).toBe(false);
  expect(await compileErrors(app.write({ 'elm.json': elmJson() }), admin)).toMatch(
    /^No elm.json lists elm\/words/,
  );
});

test('a fault in the folder is shown at its line there, until it is mended', async () => {
  const app = patchedApp();
  const errorsAfter = async (file: string, good: string, bad: string): Promise<string> => {
    const before = app.read(file);
    const errors = await compileErrors(app.edit(file, good, bad), QUICKLY);
    app.write({ [file]: before });
    return errors;
  };
  app.edit(WORDS_ELM, 'import', 'import Elm.Kernel.List\nimport');
  expect(await errorsAfter(WORDS_ELM, '"elm0 " ++ Elm.Kernel.Words.word', '()')).toBe(`
-- TYPE MISMATCH ------------------------------------ vendor/words/src/Words.elm

Something is off with the body of the \`text\` definition:

8|     ()
       ^^
The body is a unit value:

    ()

But the type annotation on \`text\` says it should be:

    String
at vendor/words/src/Words.elm:8:5`);
  expect(await errorsAfter(WORDS_KERNEL, "'kernel0'", '__Utils_chr(0)')).toBe(
    `${WORDS_KERNEL} uses __Utils_chr, which the comment at its top does not import.\nat ${WORDS_KERNEL}:4:19`,
  );
  expect(await errorsAfter(WORDS_KERNEL, "'kernel0'", '(')).toBe(
    `${WORDS_KERNEL} is not valid JavaScript: Unexpected token.\nat ${WORDS_KERNEL}:4:20`,
  );
  expect(await errorsAfter(OUTLINE, '"MIT"', '"Ours"')).toMatch(
    /^\n-- UNKNOWN LICENSE -+ vendor\/words\/elm.json\n[^]*\n5\| +"license": "Ours",[^]*\nat vendor\/words\/elm.json$/,
  );
  expect(await compileAndRun(app, QUICKLY)).toEqual([PATCHED]);

  const quotes = `../home/${ELM_VERSION}/packages/someone/quotes/1.0.0/src/Quotes.elm`;
  const errors = await errorsAfter(WORDS_ELM, 'text', 'phrase');
  expect(errors).toContain('The `Words` module does not expose a `text` variable.');
  expect(errors.split('\n').slice(-2)).toEqual([
    `at ${quotes}:5:12`,
    'hint: someone/quotes 1.0.0 is built on ./vendor/words. Keep what it uses there, or list a copy of it under "packages" too.',
  ]);
});

test('packages that need each other are refused', async () => {
  const app = addDependency(patchedApp(), 'acme/kit').write(
    inFolder('kit', packageFiles('acme/kit', 'Kit', '""', { 'elm/words': 'Words' })),
  );
  needing(
    'acme/kit',
    ANY_FIRST,
  )(app).options({ packages: { 'acme/kit': './kit', 'elm/words': './vendor/words' } });
  expect(await compileErrors(app, QUICKLY))
    .toBe(`acme/kit cannot depend on elm/words, which needs acme/kit in turn.
at kit/elm.json:13:5
elm/words cannot depend on acme/kit, which needs elm/words in turn.
at ${OUTLINE}:13:5`);
});
