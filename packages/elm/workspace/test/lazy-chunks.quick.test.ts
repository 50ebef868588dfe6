// Lazy chunks as any bundler gets them.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import type { Folder } from '../../../../test/support/folder';
import { EVERY_PAGE, manyPages } from '../../../../test/support/many-pages';
import { project } from '../../../../test/support/project';
import { workspaceIn } from '../../../../test/support/without-parcel';

async function chunksOf(app: Folder) {
  const workspace = workspaceIn(app, { bundler: { name: 'a test' } });
  const { value: resolved } = await workspace.resolvePaths(['./src/Main.elm']);
  const target = { mode: 'production', minifies: true, fetchesScripts: true, sourceMaps: true };
  const { value, problems } = await workspace.load(resolved.id, target);
  expect(problems).toBeUndefined();
  return value.lazy.chunks;
}

/** For each Elm name in a map: the source that it leads to, with its text from that line on. */
function placesIn({ map }): Record<string, { source: string; text: string }> {
  const places = {};
  eachMapping(new TraceMap(map), ({ name, source, originalLine }) => {
    const lines = map.sourcesContent[map.sources.indexOf(source)].split('\n');
    if (name) places[name] = { source, text: lines.slice(originalLine - 1).join('\n') };
  });
  return places;
}

test('ten times the pages give at most twelve times the bytes of maps, which still lead to the code', async () => {
  const apps = [20, 200].map((count) => project(manyPages(count)).options(EVERY_PAGE));
  const [few, many] = [await chunksOf(apps[0]), await chunksOf(apps[1])];
  const bytesOf = (chunks): number => JSON.stringify(chunks.map(({ map }) => map)).length;
  expect(bytesOf(many)).toBeLessThan(12 * bytesOf(few));

  const ofPage7 = (chunks) => chunks.find(({ code }) => code.includes('Page 7 counts'));
  expect(ofPage7(few).map.sources.toSorted()).toEqual(['src/Main.elm', 'src/Page/P7.elm', 'src/Texts.elm']);

  const lineOf = (file: string, start: string): number =>
    apps[1]
      .read(file)
      .split('\n')
      .findIndex((line) => line.startsWith(start)) + 1;
  expect(placesIn(ofPage7(many))).toMatchObject({
    init: { source: 'src/Page/P7.elm', text: expect.stringMatching(/^init fragment =/) },
    title7: {
      source: `src/Texts.from-line-${lineOf('src/Texts.elm', 'title7 count')}.elm`,
      text: 'title7 count =\n    "Page 7 counts " ++ String.fromInt count\n',
    },
    In7: {
      source: `src/Main.from-line-${lineOf('src/Main.elm', '    | In7 ')}.elm`,
      text: '    | In7 Page.P7.Msg\n',
    },
    route: {
      source: `src/Main.from-line-${lineOf('src/Main.elm', 'route fragment')}.elm`,
      text: expect.stringMatching(/^route fragment =\n[^]{0,200}\n-- The rest is in src\/Main\.elm\.\n$/),
    },
  });
});

const LONG = `Page.${'Deep.'.repeat(30)}End`;

/** Each module's text has those of the modules that it uses. It is too long for its code to join another chunk. */
function modulesUsing(uses: Record<string, string[]>, entered: string[]): Folder {
  const importsOf = (names: string[]): string => names.map((name) => `import ${name}\n`).join('');
  const app = project().options({ lazy: ['./src/Page/**/*.elm'] });
  for (const [name, used] of Object.entries(uses)) {
    const own = `"${'x'.repeat(name.endsWith('Helper') ? 20_000 : 9000)}" ++ String.fromInt n`;
    const text = [own, ...used.map((each) => `${each}.text n`)].join(' ++ ');
    app.write({
      [`src/${name.replaceAll('.', '/')}.elm`]: `module ${name} exposing (text)\n${importsOf(used)}text n = ${text}\n`,
    });
  }
  const branches = entered.map((name, index) => `        ${index} -> ${name}.text n\n`).join('');
  return app.write({
    'src/Main.elm': `module Main exposing (main)\nimport Browser\nimport Html\n${importsOf(entered)}
pick n =\n    case n of\n${branches}        _ -> String.fromInt n
main = Browser.sandbox { init = 0, update = \\() n -> n + 1, view = \\n -> Html.text (pick n) }\n`,
  });
}

test('a module of which another uses a part does not count as needing that one', async () => {
  const app = modulesUsing({ 'Page.Docs': ['Between'], Between: [], 'Page.Error': [] }, [
    'Page.Docs',
    'Page.Error',
  ]);
  app.edit('src/Page/Error.elm', 'exposing (text)\n', 'exposing (..)\nrare n = String.repeat n "rare"\n');
  app.edit('src/Page/Docs.elm', 'import Between\n', 'import Between\nimport Page.Error\n');
  app.edit('src/Page/Docs.elm', 'Between.text n', 'Between.text n ++ Page.Error.rare n');
  expect((await chunksOf(app)).map(({ name, modules, holds }) => ({ name, modules, holds }))).toEqual(
    expect.arrayContaining([
      { name: 'Page.Docs', modules: ['Page.Docs'], holds: ['Page.Docs', 'Page.Error'] },
      { name: 'Page.Error', modules: ['Page.Error'], holds: ['Page.Error'] },
    ]),
  );
});

test('a chunk is named after its lazy module, or else after the module that has most of its code', async () => {
  const uses = {
    'Page.Article': ['Between', 'Markup'],
    Between: ['Page.Article.Helper'],
    'Page.Article.Helper': [],
    'Page.Editor': ['Page.Tags', 'Markup'],
    'Page.Tags': [],
    Markup: [],
    'Page.Login': ['Page.Form', 'Page.Form.Helper'],
    'Page.Join': ['Page.Form', 'Page.Form.Helper'],
    'Page.Form': [],
    'Page.Form.Helper': [],
    [LONG]: [],
  };
  const chunks = await chunksOf(
    modulesUsing(uses, ['Page.Article', 'Page.Editor', 'Page.Tags', 'Page.Login', 'Page.Join', LONG]),
  );
  const labels = chunks.map(({ name, owner, holds, modules }) => [
    name,
    { owner, holds, modules: modules.sort() },
  ]);
  const alone = (module: string) => ({ owner: module, holds: [module], modules: [module] });
  const form = ['Page.Form', 'Page.Form.Helper'];
  const article = ['Page.Article', 'Page.Article.Helper'];
  expect(Object.fromEntries(labels)).toEqual({
    'Page.Article': { owner: 'Page.Article', holds: article, modules: article },
    'Page.Editor': alone('Page.Editor'),
    'Page.Tags': { owner: 'Page.Tags', holds: ['Page.Tags'], modules: ['Page.Editor', 'Page.Tags'] },
    'Page.Login': alone('Page.Login'),
    'Page.Join': alone('Page.Join'),
    'Page.Form.Helper-shared': { holds: form, modules: [...form, 'Page.Join', 'Page.Login'] },
    Markup: { holds: [], modules: expect.arrayContaining(['Page.Article', 'Page.Editor']) },
    [`${'Deep.'.repeat(19)}End`]: alone(LONG),
  });
});
