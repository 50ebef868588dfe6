// Without the flag, init moves a project to Parcel, and says how to stay.
import { expect, test } from 'vitest';
import { STARTS_MAIN } from '../../../../test/support/init';
import { keep, run, using } from './keeping';
import { leftToDo } from './support';

const PLAIN = { keepsBundler: false };
const offer = (bundler: string) =>
  `\nTo stay with ${bundler} and swap only its plugin for Elm, run: parcel-elm init --keep-bundler\n`;

test.each([
  ['Vite', 'vite.config.js', "import elm from 'vite-plugin-elm';"],
  ['Vite', 'vite.config.js', 'export default {};'],
  ['webpack', 'webpack.config.js', "x = { module: { rules: [{ use: 'elm-webpack-loader' }] } };"],
])('it names the flag for %s with %s: %s', async (bundler, file, config) => {
  const app = using({}, { [file]: config, 'src/index.js': STARTS_MAIN });
  expect(await run(app, { ...PLAIN, isDryRun: true })).toContain(offer(bundler));
  expect(await run(app, PLAIN)).toContain(
    `${offer(bundler)}That still works, since ${bundler}'s config and scripts were left as they are.\n`,
  );
  expect(await run(app, PLAIN)).not.toContain('--keep-bundler');
  expect((await keep(app)).changed).toEqual([file]);
});

test('it offers nothing without a bundler', async () => {
  expect(await run(using({}), PLAIN)).not.toContain('--keep-bundler');
});

test('it says that the options of our own plugin stay behind', async () => {
  const app = using({}, { 'vite.config.js': "import elm from 'unplugin-elm/vite';" });
  expect(leftToDo(await run(app, PLAIN))).toContain(
    'vite.config.js:1: Parcel does not see the options of this plugin. Put any under "parcel-elm" in package.json.',
  );
});
