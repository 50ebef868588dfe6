// Acorn recurses, and a thread's stack holds a few hundred levels of code. A thread of our own can have any stack.
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Program } from 'acorn';

export interface ParserData {
  port: MessagePort;
  /** Becomes 1 when the reply has been posted. */
  replied: Int32Array;
}

/** A tree cannot be posted whole, since cloning recurses too. So it travels as its objects and their links. */
export interface TreeInPieces {
  objects: Record<string, unknown>[];
  links: [parent: number, key: string, child: number][];
}

export type ParserReply = TreeInPieces | { error: string };

/** Reserved, but used only as far as the code needs it. */
const STACK_MB = 256;
const TIMEOUT_MS = 300_000;

/** It serves the rest of this stretch of synchronous work, which may hold many deep definitions. */
let parser: ParserData | undefined;

function startParser(): ParserData {
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const thread = new Worker(join(__dirname, 'deep-parse-thread.js'), {
    workerData: { port: port2, replied } satisfies ParserData,
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MB },
    execArgv: [],
  });
  thread.unref();
  queueMicrotask(() => {
    parser = undefined;
    return thread.terminate();
  });
  return { port: port1, replied };
}

/** Blocks until the other thread has parsed the code. */
export function parseOnLargeStack(code: string): Program {
  const { port, replied } = (parser ??= startParser());
  Atomics.store(replied, 0, 0);
  port.postMessage(code);
  Atomics.wait(replied, 0, 0, TIMEOUT_MS);
  const reply: ParserReply | undefined = receiveMessageOnPort(port)?.message;
  if (!reply) {
    parser = undefined;
    throw new Error('the parser for deeply nested code did not answer');
  }
  if ('error' in reply) throw new SyntaxError(reply.error);
  const { objects, links } = reply;
  for (const [parent, key, child] of links) Object.assign(objects[parent] ?? {}, { [key]: objects[child] });
  return objects[0] as unknown as Program;
}
