import { COMPILER } from '../../../../../test/support/elm';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { PRELUDE, randomModule } from '../../../../../test/support/random-program';
import { make } from '../../../../../test/support/plain-make.cjs';
import { defineAll } from '../../src/program/statements';

export const MODES = [[[]], [['--debug']], [['--optimize']]];

/** What `elm make` prints for twenty random modules, as acorn reads it. */
export function compiledDefinitions(flags: string[]) {
  const cases = seeds(20).map((seed) => `Case${seed}`);
  const oddities = 'partial = (\\a b -> a + b) 1\ngröße = "it\'s; \\" /* //"\n';
  const text = `String.concat [ ${cases.map((name) => `${name}.result`)}, String.fromInt (partial 1), größe ]`;
  const app = project({
    'src/Prelude.elm': PRELUDE,
    'src/Main.elm': workerMain('Main', text, cases.map((name) => `import ${name}\n`).join('')) + oddities,
    ...Object.fromEntries(
      cases.map((name, seed) => [`src/${name}.elm`, randomModule(new Random(seed), name)]),
    ),
  });
  make(COMPILER, app, ['src/Main.elm', '--output', 'raw.js', ...flags]);
  return defineAll(app.read('raw.js').slice('(function(scope){'.length, -'}(this));'.length));
}
