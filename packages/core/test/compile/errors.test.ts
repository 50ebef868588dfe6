import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bareProject, VERSIONS } from '../../../../test/support/bare-core';
import { open } from '../../../../test/support/browser';
import { COMPILER, ELM_VERSION, elmJson } from '../../../../test/support/elm';
import { constant, nodeEntry, page, staticMain, workerMain } from '../../../../test/support/elm-sources';
import { buildAndRun, FOR_NODE } from '../../../../test/support/node-target';
import { runScript } from '../../../../test/support/node';
import { buildErrors, serve, tryBuild } from '../../../../test/support/parcel';
import { ROOT } from '../../../../test/support/paths';
import { project } from '../../../../test/support/project';
import { Spy, writeScript } from '../../../../test/support/spy';
import { serveFolder } from '../../../../test/support/static-server';
import { tryMake } from '../../../../test/support/plain-make.cjs';

const basic = () => project({ 'src/Main.elm': workerMain('Main'), ...nodeEntry('./Main.elm') });

describe.each(VERSIONS)('positions on Elm %s', (version) => {
  test.each([
    ['a plain line', 'value = oops', 'oops'],
    ['emoji before it', 'value = ( {- 😀 😀 -} (), oops )', 'oops'],
    ['CRLF', 'value =\r\n    ( ()\r\n    , oops\r\n    )\r\n', 'oops'],
    ['a tab, which is the error', 'value = {- 😀 -}\t()', '\t'],
  ])('%s', async (_, body, culprit) => {
    const source = `module Lib exposing (value)\n\n${body}\n`;
    const app = bareProject(version, { 'src/Lib.elm': source, 'src/index.js': "require('./Lib.elm');" });
    const [{ codeFrames }] = (await tryBuild(app, FOR_NODE)).errors;
    const { start, end } = codeFrames[0].codeHighlights[0];
    expect(codeFrames[0].filePath).toBe(app.path('src/Lib.elm'));
    expect(source.split('\n')[start.line - 1].slice(start.column - 1, end.column)).toBe(culprit);
  });
});

describe("Elm's text keeps every character and its layout", () => {
  // It has a line of code that is wider than Elm's own text, and text that fills Elm's 80 columns.
  const broken = staticMain(
    'Main',
    String.raw`List.map (\_ -> String.concat [ "a\\b", "*<b>*", "__x__", "and on, beyond eighty columns" ]) 3`,
  );
  const elmsOwnText = (app) => {
    const { stderr } = tryMake(COMPILER, app, ['src/Main.elm']);
    const reports = stderr.split(/^(?=-- )/m).map((report) => report.trim());
    expect(reports).toHaveLength(2);
    return reports;
  };

  test('in a log, once', () => {
    const app = project({ 'src/Main.elm': broken, ...nodeEntry('./Main.elm') });
    const { stderr, status } = runScript(
      app,
      join(ROOT, 'node_modules/parcel/lib/bin.js'),
      'build',
      'src/index.js',
    );
    expect(status).toBe(1);
    const [first, second] = elmsOwnText(app);
    expect(stderr.replace(/ +$/gm, '').trim()).toBe(`@elm-parcel/parcel-transformer:
${first}
  ${app.path('src/Main.elm')}:7:16

@elm-parcel/parcel-transformer:
${second}
  ${app.path('src/Main.elm')}:7:109`);
  });

  test('in the overlay', async () => {
    const app = project({
      'src/Main.elm': staticMain('Main'),
      'src/index.js': "import './Main.elm';",
      'src/index.html': page(),
    });
    const tab = await open((await serve(app)).url);
    app.write({ 'src/Main.elm': broken });
    await tab.shows('TYPE MISMATCH in src/Main.elm');
    const shown = await tab.page.evaluate('document.body.innerText');
    for (const report of elmsOwnText(app)) expect(shown).toContain(report.replace(/^.*\n\n/, ''));
    await tab.shows(`${app.path('src/Main.elm')}:7:16`, 'a');
  });
});

describe('what is no compile error names its cause', () => {
  const withoutPath = { ...FOR_NODE, env: { PATH: '' } };

  test('no compiler', async () => {
    expect(await buildErrors(basic().remove('node_modules/.bin/elm'), withoutPath)).toMatch(
      /^No Elm compiler was found, in node_modules or on PATH.\nhint: Run "npm install --save-dev elm@0.19.\d-\d".\nhint: Or name one with the "compiler" option.$/,
    );
  });

  test('a compiler that cannot run', async () => {
    const app = basic();
    chmodSync(app.path('node_modules/.bin/elm'), 0o644);
    expect(await buildErrors(app, withoutPath)).toBe(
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
      expect(await buildErrors(app, withoutPath)).toBe(
        'The Elm compiler at <app>/node_modules/elm/bin/elm cannot run: its npm package\'s install script has not run.\nhint: Run "npm install --save-dev elm@0.19.1-6", which needs no script.',
      );
      expect(app.exists('node_modules/elm/bin/started')).toBe(false);
    },
  );

  test('a script whose own child never answers', { timeout: 180_000 }, async () => {
    // The child ends when the test's folder is removed.
    const app = basic()
      .options({ compiler: './stuck.cjs' })
      .write({
        'child.cjs': "setInterval(() => require('fs').existsSync(__filename) || process.exit(), 200);",
        'stuck.cjs': `#!${process.execPath}\nrequire('child_process').fork(__dirname + '/child.cjs');`,
      });
    chmodSync(app.path('stuck.cjs'), 0o755);
    expect(await buildErrors(app, withoutPath)).toContain(
      'The Elm compiler at <app>/stuck.cjs cannot run: it was killed by SIGTERM.',
    );
  });

  test("a shell script in the place of that package's launcher is no error", async () => {
    const app = basic()
      .remove('node_modules/.bin/elm')
      .write({
        'node_modules/elm/package.json': { name: 'elm', version: '0.19.1' },
        'node_modules/elm/bin/elm': `#!/bin/sh\nexec '${COMPILER}' "$@"\n`,
      });
    chmodSync(app.path('node_modules/elm/bin/elm'), 0o755);
    expect(await buildErrors(app, withoutPath)).toBe('');
  });

  test('a version that elm.json refuses', async () => {
    const app = basic().write({ 'elm.json': elmJson({ version: '0.19.0' }) });
    expect(await buildErrors(app, withoutPath)).toBe(
      `elm.json asks for Elm 0.19.0, but no such compiler was found.\nat elm.json:6:18\nFound ${ELM_VERSION} at <app>/node_modules/.bin/elm\nhint: Or change "elm-version" to the version that you have.`,
    );
    app.options({ compiler: 'elm' });
    expect(await buildErrors(app, withoutPath)).toMatch(
      /^\n-- ELM VERSION MISMATCH -+ elm.json\n[^]+\nat elm.json:6:18$/,
    );
  });

  test('no elm.json', async () => {
    expect(await buildErrors(basic().remove('elm.json'), FOR_NODE)).toBe(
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
    const errors = await buildErrors(app, { ...FOR_NODE, env }).finally(proxy.close);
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
    expect(await buildErrors(app, FOR_NODE)).toBe(`Elm ${ELM_VERSION} stopped without a report: ${ending}`);
  });

  test('output of an unknown form', async () => {
    const app = basic().options({ compiler: './future-elm' });
    const output = "process.argv[process.argv.indexOf('--output') + 1]";
    writeScript(
      app,
      'future-elm',
      `process.argv[2] === 'make' ? require('fs').writeFileSync(${output}, 'var Elm = {};') : console.log('0.20.0')`,
    );
    expect(await buildErrors(app, FOR_NODE)).toBe(
      'The output of Elm 0.20.0 is not in a form that parcel-elm knows: it has no call of _Platform_export.\nhint: parcel-elm reads the output of Elm 0.19.1, 0.19.2 and 0.19.3.',
    );
  });

  test('Debug in production', async () => {
    const app = basic().write({
      'src/Main.elm': workerMain('Main', 'Debug.log "Debug.log" Dep.value', 'import Dep'),
      'src/Dep.elm':
        'module Dep exposing (value)\nimport Debug as D exposing (toString)\n-- Debug.todo\nvalue = D.log "" (toString 1)\n',
    });
    expect(await buildErrors(app, FOR_NODE)).toBe(
      'Elm cannot optimize code that uses the Debug module.\nat src/Main.elm:9:39\nat src/Dep.elm:4:9\nat src/Dep.elm:4:19\nhint: Remove these calls, or set "optimize": false under "parcel-elm" in package.json.',
    );
  });

  test.each([
    ['{- open', /^\n-- ENDLESS COMMENT -+ src\/A.elm\n[^]+\nat src\/A.elm:6:1$/],
    ['text = """open', /^\n-- UNKNOWN ESCAPE -+ src\/A.elm\n[^]+\nat src\/A.elm:10:18$/],
  ])('an unclosed %s in a member is left to Elm to explain', async (opening, message) => {
    const app = basic().write({
      'src/A.elm': workerMain('A').replace('main :', `${opening}\nmain :`),
      ...nodeEntry('./Main.elm?with=./A.elm'),
    });
    expect(await buildErrors(app, FOR_NODE)).toMatch(message);
  });

  test('two ports of one name', async () => {
    const saves = (name: string) => workerMain(name).replaceAll(`say${name}`, 'save');
    const app = project({
      'src/A.elm': saves('A'),
      'src/B.elm': saves('B'),
      ...nodeEntry('./A.elm?with=./B.elm'),
    });
    expect(await buildErrors(app, FOR_NODE)).toBe(
      'The port "save" is declared in A and in B, but one runtime can have only one port of a name.\nat src/A.elm:4:6\nat src/B.elm:4:6\nhint: Rename one of them, or declare the port once, in a module that the others import.',
    );
  });
});

describe('files as people save them', () => {
  const ENCODINGS = {
    'UTF-8 with a byte order mark (BOM)': (text: string) => Buffer.from(`\uFEFF${text}`),
    'UTF-16': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'Latin-1': (text: string) => Buffer.from(text, 'latin1'),
  };
  const withDep = () =>
    basic().write({
      'src/Main.elm': workerMain('Main', 'Dep.value ++ "é"', 'import Dep'),
      'src/Dep.elm': constant('Dep', 'caf\u00e9'),
      'elm.json': { ...elmJson(), note: 'é' },
    });

  describe.each(Object.entries(ENCODINGS))('%s', (encoding, encode) => {
    test("is named in an Elm folder's own package.json", async () => {
      const app = project({
        'src/elm/Main.elm': workerMain('Main'),
        'src/elm/package.json': encode('{ "description": "é" }'),
        ...nodeEntry('./elm/Main.elm'),
      });
      const [message] = (await buildErrors(app, FOR_NODE)).split('\n');
      expect(message).toBe(`package.json is saved as ${encoding}, but Parcel reads only plain UTF-8.`);
    });

    test.each(['src/Main.elm', 'src/Dep.elm', 'elm.json'])('is named in %s', async (file) => {
      const app = withDep();
      app.write({ [file]: encode(app.read(file)) });
      const [message] = (await buildErrors(app, FOR_NODE)).split('\n');
      expect(message).toBe(
        `${file.replace('src/', '')} is saved as ${encoding}, but Elm reads only plain UTF-8.`,
      );
    });
  });

  test('CRLF works everywhere', async () => {
    const app = withDep().options({ bundles: {} });
    for (const file of ['src/Main.elm', 'src/Dep.elm', 'elm.json', 'package.json'])
      app.edit(file, '\n', '\r\n');
    expect(await buildAndRun(app)).toEqual(['caféé']);
  });
});
