import { setTimeout as sleep } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { open } from '../../../../test/support/browser';
import { page } from '../../../../test/support/elm-sources';
import { serve } from '../../../../test/support/parcel';
import { evaluate, PlainCompiler } from '../../../../test/support/plain-compiler';
import { project } from '../../../../test/support/project';
import { Random, seeds } from '../../../../test/support/random';
import { ASK, ChangingApp } from '../../../../test/support/random-edits';

test.each(seeds(2))(
  'after random edits, a running tab and a new one have the newest code, or show its errors (seed %i)',
  async (seed) => {
    const random = new Random(100 + seed);
    const app = project({
      'src/index.html': page(),
      'src/index.js': `import { Elm } from './Main.elm';\nconst app = Elm.Main.init();\nwindow.ask = () => (${ASK})(app);`,
    }).options({ debug: seed % 2 === 0 });
    // A change of ports reloads the page, which would hide a stale part.
    const changing = new ChangingApp(random, app, false);
    const plain = new PlainCompiler();
    const parcel = await serve(app);
    const tab = await open(parcel.url);

    const kernelOf = (code: string) => code.match(/(?<=^(var|function) _)[A-Z][a-z]\w*?(?=_)/gm);
    const kernel = new Set(kernelOf(plain.make(app).code));
    let growths = 0;
    await tab.page.evaluate('ask()');

    for (let step = 0; step < 30; step++) {
      changing.edit();
      while (random.chance(25)) {
        await sleep(random.int(150));
        changing.edit();
      }
      const { code, errors } = plain.make(app);
      const reported = () =>
        parcel.latest.errors
          .map(({ message }) => message.trim().replace(/^-- (.+?) -+ (\S+)\n.*/s, '$1 in $2'))
          .sort();
      await expect.poll(reported, { message: `step ${step}` }).toEqual(errors);
      if (!code) continue;

      if (kernelOf(code).some((module) => !kernel.has(module))) growths++;
      for (const module of kernelOf(code)) kernel.add(module);
      const text = await runInThisContext(ASK)(evaluate(code).Main.init());
      await tab.has('ask()', text);
      if (step % 3 !== 0) continue;
      const newTab = await open(parcel.url);
      expect(await newTab.page.evaluate('ask()')).toBe(text);
      await newTab.page.close();
    }
    expect(growths).toBeGreaterThan(0);
    expect(tab.loads, tab.console.join('\n')).toBe(1);
  },
);
