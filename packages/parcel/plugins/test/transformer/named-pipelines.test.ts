import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { open, openBuilt, type Tab } from '../../../../../test/support/browser';
import { constant, page, staticMain } from '../../../../../test/support/elm-sources';
import type { Folder } from '../../../../../test/support/folder';
import { build, buildErrors, serve } from '../../../../../test/support/parcel';
import { ROOT } from '../../../../../test/support/paths';
import { project } from '../../../../../test/support/project';

const INLINE = '@parcel/transformer-inline-string';

function transformer(body: string): string {
  return `const { Transformer } = require(${JSON.stringify(join(ROOT, 'node_modules/@parcel/plugin'))});
    module.exports = new Transformer({ async transform({ asset }) { ${body} } });`;
}

function appWith(script: string): Folder {
  return project({
    '.parcelrc': {
      extends: 'parcel-config-elm',
      transformers: {
        'raw:*': [INLINE],
        'file:*': ['@parcel/transformer-raw'],
        'query:*.elm': ['./query.cjs'],
        'same:*': ['./same.cjs', '...'],
        'remade:*': ['./remade.cjs', '...'],
        'built:*': ['...', INLINE],
        '**/snippets/*.elm': [INLINE],
        'copy:*': ['./same.cjs'],
      },
    },
    'query.cjs': transformer("return [{ type: 'json', content: JSON.stringify(asset.query.get('lines')) }];"),
    'same.cjs': transformer('return [asset];'),
    'remade.cjs': transformer('return [{ type: asset.type, content: await asset.getCode() }];'),
    'src/Main.elm': staticMain('Main'),
    // It is the first of the group by name.
    'src/Extra.elm': staticMain('Extra'),
    'src/Solo.elm': staticMain('Solo'),
    'src/Values.elm': constant('Values', 'a value'),
    'src/Broken.elm': 'this is no Elm',
    'src/snippets/Snippet.elm': constant('Snippet', 'a snippet'),
    'src/index.js': script,
    'src/index.html': page(),
  })
    .link(`node_modules/${INLINE}`, join(ROOT, 'node_modules', INLINE))
    .link('node_modules/@parcel/transformer-raw', join(ROOT, 'node_modules/@parcel/transformer-raw'))
    .options({ extraSources: { './src/Main.elm': ['./src/Extra.elm'] } });
}

const EVERY_IMPORT = `
  import source from 'raw:./Solo.elm';
  import lead from 'raw:./Main.elm';
  import library from 'raw:./Values.elm';
  import broken from 'raw:./Broken.elm?with=./Nothing.elm';
  import snippet from './snippets/Snippet.elm';
  import 'copy:./Solo.elm';
  import fileUrl from 'file:./Main.elm';
  import query from 'query:./Main.elm?lines=1-3';
  import { Elm as Plain } from './Solo.elm';
  import { Elm as Same } from 'same:./Solo.elm?with=./Extra.elm';
  import { Elm as Group } from 'same:./Main.elm';
  import { Elm as Remade } from 'remade:./Solo.elm';
  import { value } from 'same:./Values.elm';
  import builtLibrary from 'built:./Values.elm';
  import script from 'bundle-text:./Main.elm';
  import scriptUrl from 'url:./Solo.elm';

  const download = async (url) => (await fetch(url)).text();
  function mainsOf(text) {
    delete globalThis.Elm;
    (0, eval)(text);
    return Object.keys(globalThis.Elm);
  }
  (async () => {
    globalThis.results = {
      source, lead, library, broken, snippet, query, value,
      file: await download(fileUrl),
      late: await import('raw:./Extra.elm').then((loaded) => loaded.default ?? loaded),
      builtLibrary: typeof builtLibrary,
      mains: [Plain, Same, Group, Remade, (await import('same:./Extra.elm')).Elm].map(Object.keys),
      scripts: [mainsOf(script), mainsOf(await download(scriptUrl))],
    };
  })().catch((error) => (globalThis.results = error.stack));`;

describe.each<[string, (app: Folder) => Promise<Tab>]>([
  ['built', (app) => build(app).then(() => openBuilt(app))],
  ['served', async (app) => open((await serve(app)).url)],
])('when %s', (_, start) => {
  test('each pipeline gives what its transformers make of the file that was named', async () => {
    const app = appWith(EVERY_IMPORT);
    const tab = await start(app);
    await tab.has('!!globalThis.results', true);
    expect(await tab.page.evaluate('results')).toEqual({
      source: app.read('src/Solo.elm'),
      lead: app.read('src/Main.elm'),
      library: app.read('src/Values.elm'),
      broken: 'this is no Elm',
      snippet: app.read('src/snippets/Snippet.elm'),
      query: '1-3',
      value: 'a value',
      file: app.read('src/Main.elm'),
      late: app.read('src/Extra.elm'),
      builtLibrary: 'string',
      mains: [['Solo'], ['Extra', 'Solo'], ['Extra', 'Main'], ['Solo'], ['Extra']],
      scripts: [['Extra', 'Main'], ['Solo']],
    });
  });
});

test('a pipeline that compiles reports a wrong import as any other does', async () => {
  const app = appWith("import { Elm } from 'same:./Solo.elm?with=./Extr.elm';\nconsole.log(Elm);");
  expect(await buildErrors(app)).toBe(
    './Extr.elm does not exist.\nat src/index.js:1:21\nhint: Did you mean "./Extra.elm"?',
  );
});

test('a pipeline that would lose a main fails', async () => {
  const app = appWith("import { Elm } from 'remade:./Solo.elm?with=./Extra.elm';\nconsole.log(Elm);");
  expect(await buildErrors(app)).toBe(
    `The import of remade:./Solo.elm?with=./Extra.elm would lack its Elm code: a transformer made a new asset of it, and Parcel then forgets which mains the import asks for.
at src/index.js:1:21
hint: Have that transformer change the asset that it is given, and return it.`,
  );
});
