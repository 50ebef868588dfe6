// The tarball, installed beside Vite and Vitest as a user would.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { constant, START, workerMain } from '../../../test/support/elm-sources';
import { Folder } from '../../../test/support/folder';
import { npm, packUnplugin, usersEnvironment } from '../../../test/support/install';
import { runNode, runScript } from '../../../test/support/node';
import { COMPILER } from '../../../test/support/elm';
import { ROOT } from '../../../test/support/paths';

const app = new Folder();

const [, CONFIG_OF_MANUAL] = /```js\n([^]*?)```/.exec(readFileSync(`${ROOT}/docs/other-bundlers.md`, 'utf8'));

// In one piece, the Vitest that runs this file would obey it.
const IN_JSDOM = ['// @vitest', 'environment jsdom'].join('-');

beforeAll(() => {
  app.remove('node_modules', 'package-lock.json', '.parcelrc').write({
    'package.json': { private: true, type: 'module' },
    'vite.config.js': CONFIG_OF_MANUAL,
    'src/Word.elm': constant('Word', 'old'),
    'src/Lib.elm':
      'module Lib exposing (shout)\nimport Word\nshout : String -> String\nshout text = text ++ Word.value\n',
    'src/Job.elm': workerMain('Job'),
    'src/Page.elm': `module Page exposing (main)\nimport Browser\nimport Html\nimport Html.Events
main = Browser.sandbox { init = 0, update = (+), view = \\n -> Html.button [ Html.Events.onClick 1 ] [ Html.text (String.fromInt n) ] }\n`,
  });
  npm(
    app,
    'install',
    '--save-dev',
    'vite@8.4.6',
    'vitest@4.1.12',
    'jsdom@26.1.0',
    packUnplugin(app.path('../packed')),
  );
  app.install('node_modules/.bin/elm', COMPILER);
  // The project's Vite is to think that it runs by itself.
  Object.assign(app.env, { VITEST: undefined, NODE_ENV: undefined, NO_COLOR: '1' });
}, 600_000);

afterAll(() => app.dispose());

test('it brings the command, and no Parcel', () => {
  expect(
    Object.keys(JSON.parse(app.read('package-lock.json')).packages).filter((name) => /parcel/.test(name)),
  ).toEqual([]);
  expect(npm(app, 'exec', '--no', 'parcel-elm', 'types', 'src/Lib.elm')).toContain('Lib.elm.d.ts');
  expect(app.read('src/Lib.elm.d.ts')).toContain('shout');
});

test("the plugin's argument is typed, in ES modules and in CommonJS", () => {
  const uses = `elm({ lazy: ['./src/Page/*.elm'], debug: { development: false } });\n// @ts-expect-error\nelm({ lazzy: [] });`;
  app.write({
    'typed/a.mts': `import elm from 'unplugin-elm/vite';\n${uses}`,
    'typed/b.cts': `import elm = require('unplugin-elm/webpack');\n${uses}`,
    'typed/c.mts':
      '/// <reference types="unplugin-elm/client" />\nimport { Elm } from \'./Any.elm\';\nElm.Any.init();',
    'typed/d.mts': `import { createRenderer } from 'unplugin-elm/prerender';
      const { render } = createRenderer<{ name: string }>({ folder: 'dist' });
      export const html: string = await render('/', { name: 'Ada' });
      // @ts-expect-error
      render('/', { name: 1 });`,
    'typed/e.mts': `import { defineElement } from 'unplugin-elm/element';
      import { Elm } from './Any.elm';
      export const element: HTMLElement = new (defineElement('a-b', Elm.Any))();
      // @ts-expect-error
      defineElement('a-b', {});`,
    'typed/tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, module: 'node16', types: [], skipDefaultLibCheck: true },
    },
  });
  expect(runScript(app, `${ROOT}/node_modules/typescript/bin/tsc`, '-p', 'typed').stdout).toBe('');
});

test('Vitest imports libraries and mains, in Node and with jsdom, and runs again after an edit', async () => {
  app.write({
    'src/library.test.js': `import { expect, test } from 'vitest';
      import { shout } from './Lib.elm';
      import { Elm } from './Job.elm';
      test('library', () => console.log(shout('says ')));
      test('worker', async () => expect(await new Promise(Elm.Job.init().ports.sayJob.subscribe)).toBe('Job'));`,
    'src/page.test.js': `${IN_JSDOM}
      import { expect, test } from 'vitest';
      import { Elm } from './Page.elm';
      test('page', async () => {
        Elm.Page.init({ node: document.body.appendChild(document.createElement('div')) });
        document.querySelector('button').click();
        await expect.poll(() => document.body.innerHTML).toBe('<button>1</button>');
      });`,
  });
  const env = Object.entries(usersEnvironment(app.env)).filter(([name]) => !name.startsWith('VITEST'));
  const vitest = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', '--watch', '--pool=threads'], {
    cwd: app.root,
    env: Object.fromEntries(env),
  });
  onTestFinished(() => void vitest.kill('SIGKILL'));
  let output = '';
  for (const stream of [vitest.stdout, vitest.stderr]) stream.on('data', (data) => (output += data));
  await expect.poll(() => output).toMatch(/says old[^]*Tests +3 passed \(3\)[^]*Waiting for file changes/);

  output = '';
  app.edit('src/Word.elm', 'old', 'new');
  await expect.poll(() => output).toMatch(/says new[^]*Tests +2 passed \(2\)/);
});

test("Vite's SSR build runs, and its server loads the newest code", () => {
  app.write({ 'src/server.js': `${START}import { Elm } from './Job.elm';\nstart(Elm);` });
  runNode(app, 'node_modules/vite/bin/vite.js', 'build', '--ssr', 'src/server.js');
  expect(runNode(app, 'dist/server.js')).toBe('Job');

  const script = `import { writeFileSync } from 'node:fs';
    import { setTimeout as pause } from 'node:timers/promises';
    import { createServer } from 'vite';
    const server = await createServer({ logLevel: 'warn', server: { middlewareMode: true, ws: false } });
    const said = async () => (await server.ssrLoadModule('/src/Lib.elm')).shout('');
    const before = await said();
    writeFileSync('src/Word.elm', ${JSON.stringify(constant('Word', 'newest'))});
    for (let tries = 0; tries < 600 && (await said()) === before; tries++) await pause(50);
    console.log(await said());
    await server.close();`;
  expect(runNode(app, '--input-type=module', '-e', script)).toBe('newest');
});
