import { expect, test } from 'vitest';
import { COMPILER, elmJson } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { Spy } from '../../../../../test/support/spy';
import { compileAndRun, compileErrors } from '../../../../../test/support/without-parcel';

const basic = () => project({ 'src/Main.elm': workerMain('Main') });

test.each([
  [
    { extraSource: {} },
    'There is no option "extraSource".\nat package.json:5:5\nhint: Did you mean "extraSources"?',
  ],
  [
    { debug: { developement: true } },
    'There is no option "developement".\nat package.json:6:7\nhint: Did you mean "development"?',
  ],
  [
    { optimize: 'yes' },
    '"optimize" must be true, false, or an object with "development" or "production".\nat package.json:5:17',
  ],
  [{ bundles: { pages: './src/Main.elm' } }, '"pages" must be a list.\nat package.json:6:16'],
  [
    { debug: true, optimize: true },
    '"debug" and "optimize" are both on in production, but Elm can do only one of them.\nat package.json:5:14\nat package.json:6:17\nhint: Set them for each mode, as in "debug": { "development": true }.',
  ],
  [
    { elmJson: './elm.jsno' },
    '"elmJson" names ./elm.jsno, which does not exist.\nat package.json:5:16\nhint: Did you mean "./elm.json"?',
  ],
])('the wrong options %j point at their line', async (options, message) => {
  expect(await compileErrors(basic().options(options))).toBe(message);
});

test.each([
  [{}, 'production', {}, '--optimize'],
  [{}, 'development', {}, '--debug'],
  [{ debug: false }, 'development', {}, ''],
  [{ debug: true }, 'production', {}, '--debug'],
  [{ debug: { development: true } }, 'production', {}, '--optimize'],
  [{ optimize: true }, 'development', {}, '--optimize'],
  [{ optimize: { production: false } }, 'production', {}, ''],
  [{ optimize: true }, 'production', { minifies: false }, '--optimize'],
] as const)('%j in %s with %j compiles with "%s"', async (options, mode, bundler, flag) => {
  const app = basic().options(options);
  const spy = new Spy(app);
  expect(await compileAndRun(app, { mode, ...bundler })).toEqual(['Main']);
  expect(spy.compiles[0].args.filter((arg) => /^--(debug|optimize)$/.test(arg)).join()).toBe(flag);
});

test.each(['./tools/my elm', 'lamdera'])('the compiler can be named as %s', async (compiler) => {
  const app = basic().remove('node_modules/.bin/elm').options({ compiler });
  app.install('tools/my elm', COMPILER).install('node_modules/.bin/lamdera', COMPILER);
  expect(await compileAndRun(app)).toEqual(['Main']);
});

test('elmJson names an elm.json that is not above the sources', async () => {
  const app = basic().remove('elm.json').options({ elmJson: './config/elm.json' });
  app.write({ 'config/elm.json': elmJson({ sourceDirectories: ['../src'] }) });
  expect(await compileAndRun(app)).toEqual(['Main']);
});
