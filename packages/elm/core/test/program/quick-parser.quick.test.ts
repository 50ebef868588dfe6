import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { parseQuickly } from '../../src/program/quick-parser/parse-quickly';
import { parseValid } from '../../src/program/syntax';
import { compiledDefinitions, MODES } from './compiled-definitions';

const byAcorn = (code: string) => parse(code, { ecmaVersion: 'latest' });

const NAMES = ['a', '_v0', '$a$b$M$x', 'async', 'of', 'get', 'await', 'yield', 'static', 'undefined'];
const LITERALS = ['0', '12', '1.5', '2e-7', '1.0E+21', 'true', 'null', "''", "'it\\'s'", "'\\u00e9\\n é'"];
const OPERATORS = '|| && | ^ & === !== < > <= >= << >> >>> + - * / %'.split(' ');

// The compiler prints none of these, but kernel code, a postprocess script or another compiler may.
const ODD_EXPRESSIONS = [
  ...['0x1f', '017', '1.', '.5', '1_0', '"a"', '`a`', '/a/g', 'größe', 'this', 'new A(1)', 'typeof a'],
  ...[
    'a[0]',
    'a?.b',
    'a ?? b',
    'a == b',
    'a ** 2',
    'a in b',
    'a++',
    '+a',
    '- -a',
    'a += 1',
    '(a, b)',
    'a => a',
  ],
  ...['[1,]', '[,1]', 'f(1,)', 'f(...a)', '{a}', '{1: a}', '{get a() {}}', 'function f() {}', 'a?.5:1'],
  ...['async function () {}', 'function* () {}', 'function (a = 1) {}', 'a /* b */', 'a <!--b\n', "'\\\n'"],
];
const ODD_STATEMENTS = [
  ...[
    "'use strict';",
    'return;',
    'return\na;',
    'return\u2028a;',
    'return\ra;',
    'a\nb;',
    ';',
    'let a;',
    'let\nb;',
  ],
  ...[
    'const c = 1;',
    'throw a;',
    'do a; while (b);',
    'for (;;) a;',
    'try {} catch (e) {}',
    '// a\n',
    '\n--> a\n',
  ],
  ...['while (a) break\nb;', 'async function g() {}', 'async\nfunction h() {}', 'var {a} = b;', 'var d'],
];

/** Writes scripts in the compiler's part of JavaScript, with an odd piece in `oddPercent` of the places. */
function randomScript(random: Random, oddPercent: number): string {
  const space = () => random.pick([' ', ' ', '\n\t']);
  const name = () => random.pick(NAMES);
  let serial = 0;

  const expression = (depth: number): string => {
    if (random.chance(oddPercent)) return random.pick(ODD_EXPRESSIONS);
    if (depth === 0) return random.pick([...NAMES, ...LITERALS]);
    const inner = () => expression(random.int(depth));
    const list = (item: () => string) => random.many(0, 3, item).join(`,${space()}`);
    return random.pick([
      () => `${inner()} ${random.pick(OPERATORS)}${space()}${inner()} ${random.pick(OPERATORS)} ${inner()}`,
      () => `${random.pick(['!', '-', '~'])} ${inner()}`,
      () => `${inner()} ? ${inner()}${space()}: ${inner()}`,
      () => `(${inner()})`,
      () => `(${name()}${random.pick(['', '.a'])} = ${inner()})`,
      () => `(${inner()}).${random.pick(['a', '$', 'default'])}`,
      () => `${name()}(${space()}${list(inner)})(${list(inner)})`,
      () => `[${list(inner)}]`,
      () => `{${list(() => `${random.pick(['a', '$', 'if', "'a-b'"])}: ${inner()}`)}}`,
      () => `function (${list(name)}) ${block(depth - 1)}`,
    ])();
  };

  const statement = (depth: number): string => {
    if (random.chance(oddPercent)) return random.pick(ODD_STATEMENTS);
    const value = () => expression(depth);
    if (depth === 0) return `return ${value()};`;
    const inner = () => statement(random.int(depth));
    const label = `loop${serial++}`;
    return random.pick([
      () => `return ${value()};`,
      () => `var ${name()} = ${value()},${space()}${name()};`,
      () => `${name()} = ${value()};`,
      () => `if (${value()}) ${block(depth - 1)}${random.chance(50) ? ` else ${block(depth - 1)}` : ''}`,
      () => `if (${value()}) if (a) return 1; else return 2;`,
      () => `switch (${value()}) { case 0: case ${value()}: ${inner()} break; default: ${inner()} }`,
      () => `${label}:${space()}while (${value()}) { ${inner()} continue ${label}; }`,
      () => `function g${serial++}(a) ${block(depth - 1)}`,
    ])();
  };

  const block = (depth: number) => `{${space()}${random.many(0, 3, () => statement(depth)).join(space())}}`;
  return `${space()}var f = function () ${block(3)};${space()}`;
}

function isValid(code: string): boolean {
  try {
    byAcorn(code);
    return true;
  } catch {
    return false;
  }
}

test("the compiler's part of JavaScript gets the tree that acorn gives it", () => {
  for (const seed of seeds(500)) {
    const code = randomScript(new Random(seed), 0);
    expect(parseQuickly(code), code).toEqual(byAcorn(code));
  }
});

test('any other valid code gets that tree too, from one parser or the other', () => {
  const alone = [...ODD_STATEMENTS, ...ODD_EXPRESSIONS.map((each) => `return ${each};`)];
  const mixed = seeds(1000).map((seed) => randomScript(new Random(seed), 4));
  const scripts = [...alone.map((each) => `function f() {${each}}`), ...mixed.filter(isValid)];
  expect(scripts.length).toBeGreaterThan(700);
  for (const code of scripts) expect(parseValid(code), code).toEqual(byAcorn(code));
});

test('code that is too deep for the stack is left to the other parser', () => {
  expect(parseQuickly(`var a = ${'f('.repeat(50_000)}${')'.repeat(50_000)};`)).toBeUndefined();
});

test.each(MODES)('what elm make %j prints for Elm code is parsed quickly, to the same tree', (flags) => {
  const fromElm = compiledDefinitions(flags).filter(({ code }) => code.startsWith('var $'));
  const familiar = fromElm.filter(({ code }) => parseQuickly(code));
  expect(familiar.length).toBeGreaterThan(0.95 * fromElm.length);
  for (const { code } of familiar) expect(parseQuickly(code), code).toEqual(byAcorn(code));
});
