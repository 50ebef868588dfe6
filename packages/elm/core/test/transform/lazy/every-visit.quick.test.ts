// What every visit fetches is part of the first load, and the build says so.
import { expect, test } from 'vitest';
import { project } from '../../../../../../test/support/project';
import { workspaceIn } from '../../../../../../test/support/without-parcel';

const lazyModule = (name: string, text: string, imports = ''): string =>
  `module Page.${name} exposing (text)\n${imports}text n = "${name}" ++ String.fromInt n ++ ${text}\n`;

const main = (name: string, view: string): string => `module ${name} exposing (main)
import Browser
import Html
import Page.A
import Page.B
import Page.Header
pick n = if n == 0 then Page.A.text n else Page.B.text n
view n = Html.text (${view})
main = Browser.sandbox { init = 0, update = \\() n -> n + String.length (Page.Header.text n), view = view }
`;

async function planOf(view: string, files: object = {}, mains = ['./src/Main.elm']) {
  const app = project({
    'src/Page/A.elm': lazyModule('A', '""'),
    'src/Page/B.elm': lazyModule('B', '""'),
    'src/Page/Header.elm': lazyModule('Header', '""'),
    'src/Main.elm': main('Main', view),
    ...files,
  }).options({ lazy: ['./src/Page/*.elm'] });
  const workspace = workspaceIn(app, { bundler: { name: 'a test' } });
  const { value: resolved } = await workspace.resolvePaths(mains);
  const target = { mode: 'production', minifies: true, fetchesScripts: true };
  const { value, warnings } = await workspace.load(resolved.id, target);
  return {
    onEveryVisit: value.lazy.chunks.filter((chunk) => chunk.isOnEveryVisit).flatMap(({ holds }) => holds),
    warnings: warnings.map(({ message, places: [{ file, range }], hints }) =>
      [
        message,
        `${file.slice(app.root.length + 1).replaceAll('\\', '/')}:${range.start.line}`,
        ...hints,
      ].join('\n'),
    ),
  };
}

test.each([
  ['beside the page', 'Page.Header.text n ++ pick n'],
  ['in each branch', 'if n == 0 then Page.Header.text 1 ++ Page.A.text n else Page.Header.text 2'],
])('a module that the view uses %s gains nothing', async (_, view) => {
  expect(await planOf(view)).toEqual({
    onEveryVisit: ['Page.Header'],
    warnings: [
      `Page.Header gains nothing from being lazy, since every visit needs it for its first view. Main.view uses it.
src/Main.elm:8
Leave it out of "lazy" in package.json.`,
    ],
  });
});

test('nor does one that every page uses', async () => {
  const usingHeader = (name: string): string =>
    lazyModule(name, 'Page.Header.text n', 'import Page.Header\n');
  const plan = await planOf('pick n', {
    'src/Page/A.elm': usingHeader('A'),
    'src/Page/B.elm': usingHeader('B'),
  });
  expect(plan.onEveryVisit).toEqual(['Page.Header']);
  expect(plan.warnings).toEqual([
    expect.stringMatching(/^Page.Header gains nothing.*\nsrc\/Page\/[AB].elm:3\n/),
  ]);
});

test.each([
  ['only update uses it', 'pick n', undefined],
  ['one branch does without it', 'if n == 0 then Page.Header.text n else pick n', undefined],
  [
    'another main does without it',
    'Page.Header.text n',
    'module Other exposing (main)\nimport Html\nmain = Html.text "other"\n',
  ],
])('a module is not warned of if %s', async (_, view, other) => {
  const plan = other
    ? await planOf(view, { 'src/Other.elm': other }, ['./src/Main.elm', './src/Other.elm'])
    : await planOf(view);
  expect(plan).toEqual({ onEveryVisit: [], warnings: [] });
});
