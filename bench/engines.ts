// Fresh engines that evaluate code, and say how much CPU time that took.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Browser } from 'playwright-core';

export interface Engine {
  evaluate(code: string): Promise<{ value: unknown; milliseconds: number }>;
  close(): Promise<void>;
}

const NODE_SERVER = `process.on('message', async (code) => {
  const before = process.cpuUsage();
  const value = await (0, eval)(code);
  const { user, system } = process.cpuUsage(before);
  process.send({ value, milliseconds: (user + system) / 1000 });
});`;

/** Counts the time of all its threads. */
export async function startNode(): Promise<Engine> {
  const child = spawn(process.execPath, ['-e', NODE_SERVER], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  return {
    async evaluate(code) {
      child.send(code);
      const [reply] = await Promise.race([once(child, 'message'), exited]);
      if (typeof reply !== 'object' || !reply) throw new Error(`Node ended with ${reply}.`);
      return reply;
    },
    async close() {
      child.kill();
      await exited;
    },
  };
}

/** Counts the time of the page's main thread. */
export async function startChromium(browser: Browser, url?: string): Promise<Engine> {
  const page = await browser.newPage();
  if (url) await page.goto(url);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const threadSeconds = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value;
  };
  return {
    async evaluate(expression) {
      const before = await threadSeconds();
      const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return { value: result.value, milliseconds: ((await threadSeconds()) - before) * 1000 };
    },
    close: () => page.close(),
  };
}
