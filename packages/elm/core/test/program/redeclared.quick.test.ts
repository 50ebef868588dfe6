import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Random, seeds } from '../../../../../test/support/random';
import { withLastDeclarations } from '../../src/program/redeclared';
import { defineAll } from '../../src/program/statements';

const NAMES = ['f', 'g', 'h'];

test('with one declaration left for each function, the code gives what it gave', () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const statements = random.many(0, 12, (index) => {
      const name = random.pick(NAMES);
      return random.pick([`function ${name}() { return ${index}; }`, `seen.push(${name}());`]);
    });
    const code = [...NAMES.map((name) => `function ${name}() { return -1; }`), ...statements].join('\n');
    const kept = withLastDeclarations(defineAll(code));
    const run = (script: string) => runInNewContext(`var seen = []; ${script}; seen.join()`);
    expect(run(kept.map((each) => each.code).join('\n'))).toBe(run(code));
    expect(kept.slice(0, 3).flatMap((each) => each.names)).toEqual(NAMES);
    expect(kept.flatMap((each) => each.names)).toEqual(NAMES);
  }
});
