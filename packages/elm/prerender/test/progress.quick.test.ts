import { expect, onTestFinished, test, vi } from 'vitest';
import { loadPackage } from '../../../../test/support/core';

const { Progress } = loadPackage('prerender/dist/site/progress');

/** Four pages take three seconds each. */
function run(isTTY: boolean) {
  const [logged, written] = [[], []];
  let now = 0;
  const wasTTY = process.stderr.isTTY;
  process.stderr.isTTY = isTTY;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => !!written.push(text));
  onTestFinished(() => {
    process.stderr.isTTY = wasTTY;
    vi.restoreAllMocks();
  });
  const progress = new Progress(4, (message: string) => logged.push(message));
  for (now = 3000; now < 12_000; now += 3000) progress.addOne();
  progress.addOne();
  progress.end();
  return { logged, written };
}

test('a terminal has one line, which is cleared at the end', () => {
  expect(run(true)).toEqual({
    written: [...[1, 2, 3, 4].map((done) => `\rPrerendering: ${done} of 4 pages`), '\r\x1b[K'],
    logged: ['Prerendered 4 pages in 12.0 s.'],
  });
});

test('a log gets a line now and then', () => {
  expect(run(false)).toEqual({
    written: [],
    logged: ['Prerendering: 2 of 4 pages', 'Prerendering: 4 of 4 pages', 'Prerendered 4 pages in 12.0 s.'],
  });
});
