import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMPILER, ELM_VERSION, elmJson } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import { ACCENTED_FILES, ENCODINGS } from '../../../../../test/support/encodings';
import { project } from '../../../../../test/support/project';
import { Spy, writeScript } from '../../../../../test/support/spy';
import { serveFolder } from '../../../../../test/support/static-server';
import { compileErrors } from '../../../../../test/support/without-parcel';

const basic = () => project({ 'src/Main.elm': workerMain('Main') });

describe('what is no compile error names its cause', () => {
  const withoutPath = { env: { PATH: '' } };

  test('no compiler', async () => {
    expect(await compileErrors(basic().remove('node_modules/.bin/elm'), withoutPath)).toMatch(
      /^No Elm compiler was found, in node_modules or on PATH.\nhint: Run "npm install --save-dev elm@0.19.\d-\d".\nhint: Or name one with the "compiler" option.$/,
    );
  });

  test('a compiler that cannot run', async () => {
    const app = basic();
    chmodSync(app.path('node_modules/.bin/elm'), 0o644);
    expect(await compileErrors(app, withoutPath)).toBe(
      'The Elm compiler at <app>/node_modules/.bin/elm cannot run: it is not executable.\nhint: Install it again, and check that it is executable and made for this system.',
    );
  });

  test.each(['0.19.1', '0.19.1-1', '0.19.1-2'])(
    'elm@%s without its install step is never started',
    async (version) => {
      const app = basic()
        .remove('node_modules/.bin/elm')
        .write({
          'node_modules/elm/package.json': { name: 'elm', version },
          'node_modules/elm/bin/elm': `#!${process.execPath}\nrequire('fs').writeFileSync(__dirname + '/started', '');`,
        });
      chmodSync(app.path('node_modules/elm/bin/elm'), 0o755);
      expect(await compileErrors(app, withoutPath)).toBe(
        'The Elm compiler at <app>/node_modules/elm/bin/elm cannot run: its npm package\'s install script has not run.\nhint: Run "npm install --save-dev elm@0.19.1-6", which needs no script.',
      );
      expect(app.exists('node_modules/elm/bin/started')).toBe(false);
    },
  );

  test("a shell script in the place of that package's launcher is no error", async () => {
    const app = basic()
      .remove('node_modules/.bin/elm')
      .write({
        'node_modules/elm/package.json': { name: 'elm', version: '0.19.1' },
        'node_modules/elm/bin/elm': `#!/bin/sh\nexec '${COMPILER}' "$@"\n`,
      });
    chmodSync(app.path('node_modules/elm/bin/elm'), 0o755);
    expect(await compileErrors(app, withoutPath)).toBe('');
  });

  test('a version that elm.json refuses', async () => {
    const app = basic().write({ 'elm.json': elmJson({ version: '0.19.0' }) });
    expect(await compileErrors(app, withoutPath)).toBe(
      `elm.json asks for Elm 0.19.0, but no such compiler was found.\nat elm.json:6:18\nFound ${ELM_VERSION} at <app>/node_modules/.bin/elm\nhint: Or change "elm-version" to the version that you have.`,
    );
    app.options({ compiler: 'elm' });
    expect(await compileErrors(app, withoutPath)).toMatch(
      /^\n-- ELM VERSION MISMATCH -+ elm.json\n[^]+\nat elm.json:6:18$/,
    );
  });

  test('no elm.json', async () => {
    expect(await compileErrors(basic().remove('elm.json'))).toBe(
      'There is no elm.json in ./src or any folder above it.\nhint: Run "npx elm init" to make one, or name yours with the "elmJson" option in package.json.',
    );
  });

  test('packages that cannot be downloaded', async () => {
    const app = basic();
    const proxy = await serveFolder(app.path('nothing'));
    const env = {
      ELM_HOME: app.path('../empty'),
      https_proxy: proxy.url,
      HTTPS_PROXY: proxy.url,
      no_proxy: '',
      NO_PROXY: '',
    };
    const errors = await compileErrors(app, { env }).finally(proxy.close);
    expect(errors).toMatch(
      /^Elm could not get the packages that elm.json lists \(PROBLEM LOADING PACKAGE LIST\).\nat elm.json:7:3\n/,
    );
    expect(errors).toContain('hint: Check the connection and any proxy.');
  });

  test.each([
    ['kill', 'it was killed by SIGKILL.\nhint: The system may have run out of memory. Build again.'],
    [
      'elm: {"type": out of stack',
      'it exited with code 1.\nelm: {"type": out of stack\nhint: Delete the elm-stuff folder and build again. If that does not help, the fault is in the compiler.',
    ],
  ])('a compiler that ends with "%s"', async (crash, ending) => {
    const app = basic();
    new Spy(app).set({ crash });
    expect(await compileErrors(app)).toBe(`Elm ${ELM_VERSION} stopped without a report: ${ending}`);
  });

  test('output of an unknown form', async () => {
    const app = basic().options({ compiler: './future-elm' });
    const output = "process.argv[process.argv.indexOf('--output') + 1]";
    writeScript(
      app,
      'future-elm',
      `process.argv[2] === 'make' ? require('fs').writeFileSync(${output}, 'var Elm = {};') : console.log('0.20.0')`,
    );
    expect(await compileErrors(app)).toBe(
      'The output of Elm 0.20.0 is not in a form that parcel-elm knows: it has no call of _Platform_export.\nhint: parcel-elm reads the output of Elm 0.19.1, 0.19.2 and 0.19.3.',
    );
  });

  test('Debug in production', async () => {
    const app = basic().write({
      'src/Main.elm': workerMain('Main', 'Debug.log "Debug.log" Dep.value', 'import Dep'),
      'src/Dep.elm':
        'module Dep exposing (value)\nimport Debug as D exposing (toString)\n-- Debug.todo\nvalue = D.log "" (toString 1)\n',
    });
    expect(await compileErrors(app)).toBe(
      'Elm cannot optimize code that uses the Debug module.\nat src/Main.elm:9:39\nat src/Dep.elm:4:9\nat src/Dep.elm:4:19\nhint: Remove these calls, or set "optimize": false under "parcel-elm" in package.json.',
    );
  });

  test.each([
    ['{- open', /^\n-- ENDLESS COMMENT -+ src\/A.elm\n[^]+\nat src\/A.elm:6:1$/],
    ['text = """open', /^\n-- UNKNOWN ESCAPE -+ src\/A.elm\n[^]+\nat src\/A.elm:10:18$/],
  ])('an unclosed %s in a member is left to Elm to explain', async (opening, message) => {
    const app = basic().write({
      'src/A.elm': workerMain('A').replace('main :', `${opening}\nmain :`),
    });
    expect(await compileErrors(app, { files: ['src/Main.elm', 'src/A.elm'] })).toMatch(message);
  });

  test('two ports of one name', async () => {
    const saves = (name: string) => workerMain(name).replaceAll(`say${name}`, 'save');
    const app = project({
      'src/A.elm': saves('A'),
      'src/B.elm': saves('B'),
    });
    expect(await compileErrors(app, { files: ['src/A.elm', 'src/B.elm'] })).toBe(
      'The port "save" is declared in A and in B, but one runtime can have only one port of a name.\nat src/A.elm:4:6\nat src/B.elm:4:6\nhint: Rename one of them, or declare the port once, in a module that the others import.',
    );
  });
});

describe.each(Object.entries(ENCODINGS))('%s', (encoding, encode) => {
  test.each(['src/Main.elm', 'src/Dep.elm', 'elm.json'])('is named in %s', async (file) => {
    const app = project(ACCENTED_FILES);
    app.write({ [file]: encode(app.read(file)) });
    const [message] = (await compileErrors(app)).split('\n');
    expect(message).toBe(
      `${file.replace('src/', '')} is saved as ${encoding}, but Elm reads only plain UTF-8.`,
    );
  });
});
