import { once } from 'node:events';
import { createServer } from 'node:net';

// A port is free only until someone takes it. So these lie below the ports that systems hand out to any
// connection, and each of Vitest's workers has its own.
const PORTS_PER_WORKER = 1000;
const FIRST_PORT = 20_000 + Number(process.env.VITEST_POOL_ID ?? 0) * PORTS_PER_WORKER;

/** A random start keeps two runs on one machine apart. */
let offset = Math.floor(Math.random() * PORTS_PER_WORKER);

export async function freePort(): Promise<number> {
  for (let tries = 0; tries < PORTS_PER_WORKER; tries++) {
    const port = FIRST_PORT + (offset++ % PORTS_PER_WORKER);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
    } catch {
      continue;
    }
    await new Promise((resolve) => server.close(resolve));
    return port;
  }
  throw new Error(`None of the ${PORTS_PER_WORKER} ports from ${FIRST_PORT} is free.`);
}
