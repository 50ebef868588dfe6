// Whether init changed is decided by comparing values that Elm's kernel made.
import { describe, expect, test } from 'vitest';
import { curry } from '../src/hot-reload/kernel';
import { lookAlike } from '../src/hot-reload/look-alike';
import { marking } from '../src/hot-reload/makers';

// The offline packages lack the kernels that make these.
describe('values of the shapes that packages make', () => {
  const bytes = (...all: number[]) => new DataView(new Uint8Array([9, ...all]).buffer, 1);
  const shader = (src: string) => ({ src, attributes: { at: 'at' }, uniforms: {} });
  const blob = marking(
    '_Http_bytesToBlob',
    curry(2, (type: string, content: DataView) => new Blob([content], { type })),
  );

  test.each<[string, () => unknown, () => unknown]>([
    ['the pattern of a Regex', () => /a/g, () => /b/g],
    ['the options of a Regex', () => /a/g, () => /a/gi],
    ['Bytes', () => bytes(1, 2), () => bytes(1, 3)],
    ['the width of Bytes', () => bytes(), () => bytes(0)],
    ['a vector', () => new Float64Array([1, 2]), () => new Float64Array([1, 3])],
    ['a Char', () => new String('a'), () => new String('b')],
    ['a shader', () => shader('red'), () => shader('blue')],
    ['a part of a request', () => blob.f('a/b', bytes(1)), () => blob('a/b')(bytes(2))],
    ['an empty JSON value', () => ({ $: 0, a: [] }), () => ({ $: 0, a: {} })],
    [
      'JSON with a null',
      () => ({ $: 0, a: { $: 1, b: 1, c: null } }),
      () => ({ $: 0, a: { $: 1, b: 1, c: 1 } }),
    ],
    ["a record's id", () => ({ src: 'a', id: 1 }), () => ({ src: 'a', id: 2 })],
  ])('differ in %s, and are like themselves', (_, one, other) => {
    expect([lookAlike(one(), other()), lookAlike(other(), one())]).toEqual([false, false]);
    expect([lookAlike(one(), one()), lookAlike(other(), other())]).toEqual([true, true]);
  });

  test('a shader that was drawn is like a new one', () => {
    expect(lookAlike({ ...shader('red'), id: 3 }, shader('red'))).toBe(true);
  });
});
