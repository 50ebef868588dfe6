import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { scanDefinition } from '../../src/program/scan';
import { defineAll, parseStatements } from '../../src/program/statements';
import { compiledDefinitions, MODES } from './compiled-definitions';

// Several have a line that starts like a definition, but is inside a statement.
const STATEMENTS = [
  'var $a$b$M$NAME = 1;',
  "var $a$b$M$NAME = F2(\n\tfunction (x, y) {\n\t\treturn '\\nvar $fake = 1;' + $a$b$M$n0;\n\t});",
  'function _Kernel_NAME()\n{\nvar $local = 2;\nreturn $local;\n}',
  'try {\nvar $a$b$M$NAME = $a$b$M$cyclic$NAME();\n} catch ($) { throw 1; }',
  '/*\nvar $commented = 1;\n*/',
  'var _Kernel_NAME = `\nvar $quoted = 1;\n`',
  'var _Kernel_NAME = F2(function () {})',
  "_Platform_effectManagers['NAME'] = 0;",
];

test('parsing piece by piece, with what earlier parses left, equals parsing the whole', () => {
  const known = new Map();
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const code = random
      .many(0, 12, (index) => random.pick(STATEMENTS).replaceAll('NAME', `n${index}`))
      .join('\n');
    expect(parseStatements(code, known, false)).toEqual(defineAll(code));
  }
});

test('a definition that did not change is not parsed again, and old ones are forgotten', () => {
  const known = new Map();
  const [first] = parseStatements('var $a$b$M$x = 1;\nvar $a$b$M$y = 2;\n', known, true);
  const [again, changed] = parseStatements('var $a$b$M$x = 1;\nvar $a$b$M$y = 3;\n', known, true);
  expect(again).toBe(first);
  expect(changed).toMatchObject({ code: 'var $a$b$M$y = 3;', origin: { module: 'M', name: 'y' } });
  expect(known.size).toBe(2);
});

test.each(MODES)('scanning agrees with parsing on what elm make %j prints', (flags) => {
  const parsed = compiledDefinitions(flags);
  const declared = new Set(parsed.flatMap(({ names }) => names));
  const essence = ({ references, assigns, ...rest }) => ({
    ...rest,
    references: new Set(references.filter((name) => declared.has(name))),
    assigns: assigns.filter((name) => declared.has(name)),
  });
  const scannable = parsed.filter(({ code }) => scanDefinition(code));
  expect(scannable.length).toBeGreaterThan(200);
  for (const definition of scannable)
    expect(essence(scanDefinition(definition.code))).toEqual(essence(definition));
});
