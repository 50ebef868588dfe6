import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { core, readHot } from '../../../../../test/support/core';
import { ELM_VERSION } from '../../../../../test/support/elm';
import { evaluate, PlainCompiler } from '../../../../../test/support/plain-compiler';
import { project } from '../../../../../test/support/project';
import { Random, seeds } from '../../../../../test/support/random';
import { ChangingApp } from '../../../../../test/support/random-edits';
import { ask, reachedCode, start } from './running';

test.each(seeds(4))(
  'after each random edit, the Program is that of a cold compile (seed %i)',
  async (seed) => {
    const random = new Random(seed);
    const app = project();
    const changing = new ChangingApp(random, app, true);
    const plain = new PlainCompiler();
    const mode = seed % 2 === 0 ? 'plain' : 'debug';
    const ways = { spliced: 0, whole: 0, failed: 0 };
    for (let step = 0; step < 50; step++) {
      if (random.chance(15)) {
        changing.edit();
        const overtaken = readHot(app, mode);
        await sleep(random.int(60));
        changing.edit();
        await overtaken;
      } else {
        changing.edit();
      }
      const read = await readHot(app, mode);
      const { code, errors } = plain.make(app, ...(mode === 'debug' ? ['--debug'] : []));
      expect((read.problems ?? []).map(({ message }) => message).sort(), `step ${step}`).toEqual(errors);
      ways[read.ok ? read.way : 'failed']++;
      if (!read.ok) continue;

      const cold = core.parseProgram(code, { compilerVersion: ELM_VERSION }).value;
      expect(reachedCode(read.value.program), `step ${step}`).toEqual(reachedCode(cold));
      const [ours, theirs] = [start(read.value.program), evaluate(code).Main.init()];
      expect(Object.keys(ours.ports).sort()).toEqual(Object.keys(theirs.ports).sort());
      expect(await ask(ours)).toBe(await ask(theirs));
    }
    expect(ways.spliced).toBeGreaterThan(10);
    expect(Math.min(ways.whole, ways.failed)).toBeGreaterThan(0);
  },
);
