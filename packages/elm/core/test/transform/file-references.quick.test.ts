import { describe, expect, test } from 'vitest';
import { staticMain, workerMain } from '../../../../../test/support/elm-sources';
import { svg } from '../../../../../test/support/images';
import { describeDiagnostics } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { compile, compileErrors, OUTPUT, runCompiled } from '../../../../../test/support/without-parcel';

describe('errors point at the string', () => {
  const files = {
    'src/logo.svg': svg(1),
    'src/card.module.css': '.title { color: red }',
    'src/Assets.elm': 'module Assets exposing (..)\ntype Path = Path String\npath text = text\n',
  };
  const assets = (settings: object) => ({ assets: [{ module: 'Assets', tagger: 'path', ...settings }] });
  const dynamic =
    'Assets.path is not called with a string literal here, so the build cannot tell which file it needs.\nat src/Main.elm:7:42\nhint: Call it once for each file, or set "dynamic": "ok" to leave such calls as they are.';
  const withMain = (text: string, options = {}) =>
    project({ ...files, 'src/Main.elm': staticMain('Main', text, 'import Assets') }).options(options);

  test.each([
    [
      '"url:./lgoo.svg"',
      {},
      './lgoo.svg does not exist.\nat src/Main.elm:7:16\nhint: Did you mean "./logo.svg"?',
    ],
    [
      '"😀" ++ "css:./card.module.css#titel"',
      {},
      'card.module.css has no class "titel".\nat src/Main.elm:7:24\nhint: Did you mean "title"?',
    ],
    [
      '"css:./card.module.css"',
      {},
      '"css:./card.module.css" names no class.\nat src/Main.elm:7:16\nhint: Add one, as in "css:./card.module.css#title".',
    ],
    [
      '"url:./" ++ String.fromInt 1',
      {},
      'The path that starts with "url:./" is built at run time, so the build cannot tell which file it needs.\nat src/Main.elm:7:16\nhint: Write a whole string for each file, or list a folder with the "files" generator.\nhint: For text that is to stay as it is, write "url:" ++ "./".',
    ],
    ['Assets.path "logo.svg" ++ Assets.path (String.fromInt 1)', assets({}), dynamic],
    [
      '""',
      assets({ tagger: 'Path' }),
      'The tagger Assets.Path is a constructor, and --optimize can erase those.\nat package.json:8:19\nhint: Add "path = Path" to Assets, call that in its place, and set "tagger": "path".',
    ],
  ])('%s with %j', async (text, options, message) => {
    const app = withMain(text, options);
    for (const mode of ['production', 'development'] as const)
      expect(await compileErrors(app, { mode, env: { PARCEL_ELM_NO_DEBUG: '1' } })).toBe(message);
  });

  test.each([
    ['warn', dynamic],
    ['ok', ''],
  ])('"dynamic": "%s" lets the build pass', async (setting, warning) => {
    const app = withMain(
      'Assets.path "logo.svg" ++ Assets.path (String.fromInt 1)',
      assets({ dynamic: setting }),
    );
    expect(describeDiagnostics(app, (await compile(app)).warnings)).toBe(warning);
  });
});

test("a call of vite-plugin-elm's helper gives just the URL, without the helper's mark", async () => {
  const app = project({
    'src/logo.svg': svg(1),
    'src/VitePluginHelper.elm': 'module VitePluginHelper exposing (asset)\nasset path = "MARK" ++ path\n',
    'src/Main.elm': workerMain('Main', 'VitePluginHelper.asset "/src/logo.svg"', 'import VitePluginHelper'),
  }).options({ assets: [{ module: 'VitePluginHelper', tagger: 'asset', root: './' }] });
  await compile(app);
  app.edit(
    OUTPUT,
    JSON.stringify(app.path('src/logo.svg')),
    '"data:text/javascript,export default `the URL`"',
  );
  expect(runCompiled(app)).toEqual(['the URL']);
});
