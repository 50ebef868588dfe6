import { expect, test } from 'vitest';
import { loadCore, readHot } from '../../../../../test/support/core';
import { workerMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { compileAndRun } from '../../../../../test/support/without-parcel';

const many = (count: number, item: (index: number) => string, separator: string): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

test('wide code, and text that looks like deep code, are not too deep', async () => {
  const brackets = '(.['.repeat(6000);
  const app = project({
    'src/Main.elm': `module Main exposing (main)
import Html
main = Html.text (Debug.toString ( texts, decimals, pick 1 ))
texts = ( [ '"', '\\'', '\`', '\\\\' ], [ "${brackets}", "'${brackets}", """"'\\\\
${brackets}""", "/*", "//" ] )
decimals = [ ${many(11_000, (i) => `${i}.5`, '\n  , ')} ]
pick n = case n of
${many(300, (i) => `  ${i} -> { a = ( ${i} / 2, [] ) }`, '\n')}
  _ -> { a = ( 0, [ 1 ] ) }
`,
  });
  expect((await readHot(app, 'debug')).problems).toBeUndefined();
});

test('deep code may have several loops of one name', async () => {
  const loop = (step: number) => `(let go n = if n > 20 then n else go (n + ${step}) in go 0)`;
  const branches = many(
    300,
    (i) => `  if k == ${i} then ${i % 100 === 0 ? loop(i / 100 + 4) : i} else`,
    '\n',
  );
  const main = workerMain('Main', 'String.join " " (List.map (String.fromInt << pick) [ 0, 100, 200, 7 ])');
  const app = project({ 'src/Main.elm': `${main}\npick k =\n${branches} 0\n` });
  expect(await compileAndRun(app)).toEqual(['24 25 24 7']);
});

test.each([
  ['siblings without spaces', `{${many(99, (i) => `'M${i}':{'a':f(1)}`, ',')}}`, 3],
  ['names in double quotes', `f({"${'a.'.repeat(99)}":["\\"(("]})`, 3],
  ['comments', "f(/* ((())) */ 1); // (((()))) it's\ng(h('((('))", 2],
  ['a template', 'f(`((()))\n((()))`)', 1],
  ['a quote in a regular expression', "var r = /'/;\nf(g('((((('))", 2],
])('the estimate of depth is not misled by %s', (_, code, depth) => {
  expect(loadCore('program/depth').estimateDepth(code)).toBe(depth);
});
