import { once } from 'node:events';
import { connect } from 'node:net';
import { expect } from 'vitest';

async function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** A development server may start to listen only after it has reported its first build. */
export async function untilListening(port: number): Promise<void> {
  await expect.poll(() => accepts(port)).toBe(true);
}
