import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bareProject, VERSIONS } from '../../../../../test/support/bare-core';
import { npmCompiler } from '../../../../../test/support/elm';
import { Random, seeds } from '../../../../../test/support/random';
import { make } from '../../../../../test/support/plain-make.cjs';
import { readElmi } from '../../src/compile/interfaces/elmi';

test('the types that each compiler infers are read alike', () => {
  const source = `module Lib exposing (Open(..), Shut, Flag(..), wide, pick, many, (<?>))
infix right 5 (<?>) = wide
type Open a comparable = One a | Two comparable ( a, (), () ) | Three (Row { z : Shut })
type Shut = Shut ()
type Flag = On | Off
type Hidden = Hidden
type alias Row r = { r | y : ( (), () ), x : Flag }
wide : Row { inner : number } -> Open number comparable -> ()
wide _ _ = ()
pick record = record.field
many : Open (Open () ()) () -> Hidden
many _ = Hidden
`;
  const interfaces = VERSIONS.map((version) => {
    const app = bareProject(version, { 'src/Lib.elm': source });
    make(npmCompiler(version), app, ['src/Lib.elm']);
    const read = readElmi(readFileSync(app.path('elm-stuff', version, 'Lib.elmi')));
    return { values: read.values(), unions: read.unions(), row: read.writtenAlias('Row') };
  });
  expect(
    [...interfaces[0].unions].map(([name, { visibility, layout }]) => `${name} ${visibility} ${layout}`),
  ).toEqual(['Flag open enum', 'Hidden private enum', 'Open open tagged', 'Shut opaque unboxed']);
  expect(interfaces[0].values.get('wide')).toMatchObject({
    from: {
      fields: [
        ['inner', { name: 'number' }],
        ['x', {}],
        ['y', {}],
      ],
    },
  });
  expect(interfaces[0].row.meaning).toMatchObject({
    fields: [
      ['y', {}],
      ['x', {}],
    ],
    extends: 'r',
  });
  expect(interfaces[1]).toEqual(interfaces[0]);
  expect(interfaces[2]).toEqual(interfaces[0]);
});

test('other bytes are refused, without an exception', () => {
  for (const seed of seeds(500)) {
    const random = new Random(seed);
    expect(
      readElmi(Buffer.from(random.many(0, 60, () => random.pick([0, 0, 0, 1, 2, 5, 7, 255])).concat(9))),
    ).toBeUndefined();
  }
});
