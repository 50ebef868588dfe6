// Runs as a thread with a large stack. See deep-parse.ts.
import { workerData } from 'node:worker_threads';
import { messageOf } from '../base';
import { Acorn } from './acorn';
import type { ParserData, ParserReply, TreeInPieces } from './deep-parse';

function takeApart(tree: object): TreeInPieces {
  const objects = [tree as Record<string, unknown>];
  const links: TreeInPieces['links'] = [];
  for (const [parent, object] of objects.entries()) {
    for (const [key, value] of Object.entries(object)) {
      if (typeof value !== 'object' || value === null) continue;
      links.push([parent, key, objects.length]);
      objects.push(value as Record<string, unknown>);
      object[key] = null;
    }
  }
  return { objects, links };
}

function replyTo(code: string): ParserReply {
  try {
    return takeApart(Acorn.parse(code, { ecmaVersion: 'latest' }));
  } catch (error) {
    return { error: messageOf(error) };
  }
}

const { port, replied }: ParserData = workerData;

port.on('message', (code: string) => {
  port.postMessage(replyTo(code));
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
});
