import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bareProject, VERSIONS } from '../../../../../test/support/bare-core';
import { npmCompiler } from '../../../../../test/support/elm';
import { Random, seeds } from '../../../../../test/support/random';
import { make } from '../../../../../test/support/plain-make.cjs';
import { inCompilersOrder } from '../../src/compile/binary/name-order';
import { keyOf } from '../../src/compile/interfaces/types';
import { readElmo, readPackageObjects } from '../../src/compile/objects/read-objects';
import { writeElmo } from '../../src/compile/objects/write-objects';

/** It has every kind of expression and of pattern, and the names differ in length and in script. */
const LIB = `effect module Lib where { command = Order } exposing (..)
import Basics exposing (Bool(..))
import Debug
import Elm.Kernel.Own
import List
type Flag = On | Off
type Box a = Box a
type Shape a = Dot | Line a a
type Order msg = Order msg
type alias Point a = { x : a, y : a }
literals = ( ( True, 'é', '😀' ), ( "text", 258, 1.5 ), [ On, Off ] )
records r = ( .x, r.y, { r | x = Box () } )
patterns value = case value of
  ( Line 1 _, [ "a" ], Box 'é' ) -> Debug.todo "one"
  ( Dot, _ :: _, _ ) -> Elm.Kernel.Own.value
  _ -> { x = 1 }
truth flag = case flag of
  True -> Point
  False -> Point
taken ( Box a, { x } ) = let again n = if x then again n else a in again
knot = Box (\\_ -> let _ = tied () in ())
tied () = let _ = knot in ()
shader = [glsl| attribute vec3 position; uniform float size; void main () {} |]
𝐚 = "astral"
ａ = "wide"
both = ( 𝐚, ａ, unprinted )
unprinted = "unprinted"
init = Debug.todo ""
onEffects _ = Debug.todo ""
onSelfMsg _ = Debug.todo ""
cmdMap _ = Debug.todo ""
`;

const FILES = {
  'src/Lib.elm': LIB,
  'src/Basics.elm': 'module Basics exposing (..)\ntype Bool = True | False\n',
  'src/Debug.elm': 'module Debug exposing (..)\ntodo x = todo x\n',
  'src/List.elm': 'module List exposing (..)\ninfix right 5 (::) = cons\ncons a b = b\n',
  'src/Elm/Kernel/Own.js': '/*\n\n*/\nvar _Own_value = 1;\n',
  'src/Platform.elm': 'module Platform exposing (..)\ntype Program flags model msg = Program\n',
  'src/Start.elm': `module Start exposing (main)
import Platform exposing (Program(..))
main : Program () () ()
main = Program
`,
};

describe.each(VERSIONS)('with Elm %s', (version) => {
  function compiled() {
    const app = bareProject(version, FILES);
    make(npmCompiler(version), app, ['src/Lib.elm', 'src/Start.elm', '--output=/dev/null']);
    const pathOf = (module: string) => `elm-stuff/${version}/${module}.elmo`;
    return {
      app,
      pathOf,
      read: (module: string) => readElmo(readFileSync(app.path(pathOf(module))), version),
    };
  }

  test('each node is found, in the order of the keys, with what it needs', () => {
    const { read } = compiled();
    const { nodes } = read('Lib');
    const names = [...nodes.values()].map(({ name }) => name);
    expect(names.toReversed().sort(inCompilersOrder(version))).toEqual(names);
    const needsOf = (name: string) => nodes.get(`elm/core:Lib.${name}`).needs().map(keyOf);
    expect(needsOf('both')).toEqual(expect.arrayContaining(['elm/core:Lib.𝐚', 'elm/core:Lib.unprinted']));
    expect(needsOf('Box')).toEqual(['elm/core:Basics.identity']);
    expect(needsOf('command')).toEqual(['elm/core:Lib.$fx$']);
    expect(needsOf('$fx$')).toContain('elm/core:Lib.cmdMap');
    expect(needsOf('knot')).toEqual(needsOf('tied'));
    expect(read('Start').main.message).toEqual({ kind: 'tuple', items: [] });
  });

  test('the compiler prints the nodes of a file of ours, and nothing that is left out', () => {
    const { app, pathOf, read } = compiled();
    const { nodes } = read('Lib');
    const chosen = ['both', 'ａ', '𝐚'].map((name) => nodes.get(`elm/core:Lib.${name}`));
    const leftOut = chosen[0].needs().filter(({ name }) => !['ａ', '𝐚'].includes(name));
    const main = { package: 'elm/core', module: 'Start', name: 'main' };
    app.write({ [pathOf('Start')]: writeElmo(main, { format: version, nodes: chosen, leftOut }) });
    make(npmCompiler(version), app, ['src/Start.elm', '--output=out.js']);

    const code = app.read('out.js');
    const definitions = code.slice(code.indexOf('var $elm$core$'), code.indexOf('var $elm$core$Start$main'));
    const run = new Function(
      '_Utils_Tuple3',
      '$elm$core$Lib$unprinted',
      `${definitions} return $elm$core$Lib$both`,
    );
    expect(run((...items) => items, 'given')).toEqual(['astral', 'wide', 'given']);
  });

  test('a file that was cut short, or that has a changed byte, causes no exception', () => {
    const { app, pathOf } = compiled();
    const whole = readFileSync(app.path(pathOf('Lib')));
    for (const seed of seeds(300)) {
      const random = new Random(seed);
      expect(readElmo(whole.subarray(0, random.int(whole.length)), version)).toBeUndefined();
      const changed = Buffer.from(whole).fill(
        random.int(256),
        seed % whole.length,
        (seed % whole.length) + 1,
      );
      expect(() => [readElmo(changed, version), readPackageObjects(changed, version)]).not.toThrow();
    }
  });
});
