// A thread beside the page's. When the time is up, it finds out where the page is, says so, and ends the process.
import { writeSync } from 'node:fs';
import { Session } from 'node:inspector';
import { parentPort } from 'node:worker_threads';
import type { Fault } from './job';

/** Code that is not JavaScript, such as a regular expression's, cannot be paused. */
const PAUSE_MS = 2000;

function end(stack: string): void {
  try {
    writeSync(1, JSON.stringify({ kind: 'hung', stack } satisfies Fault));
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

function interrupt(): void {
  setTimeout(end, PAUSE_MS, '');
  const session = new Session();
  const urls = new Map<string, string>();
  session.connectToMainThread();
  session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
  session.on('Debugger.paused', ({ params }) => {
    const frames = params.callFrames.map(
      ({ location: { scriptId, lineNumber, columnNumber = 0 } }) =>
        `at ${urls.get(scriptId)}:${lineNumber + 1}:${columnNumber + 1}`,
    );
    end(frames.slice(0, 50).join('\n'));
  });
  session.post('Debugger.enable');
  session.post('Debugger.pause');
}

let timer: NodeJS.Timeout | undefined;

parentPort?.on('message', (timeLimitMs: number | undefined) => {
  clearTimeout(timer);
  if (timeLimitMs !== undefined) timer = setTimeout(interrupt, timeLimitMs);
});
