// Runs as a process of its own. Its channel closes when the build ends, however that happens.
import { remove, type FilePath } from '../../base';
import { killGroup, launch } from './launch';
import type { Order, Reply } from './watchdog';

let locks: FilePath[] = [];
let running: number | undefined;

function reply(message: Reply): void {
  // An error means that the channel has just closed.
  process.send?.(message, undefined, undefined, () => {});
}

process.on('message', async (order: Order) => {
  if ('locks' in order) {
    locks = order.locks;
    return;
  }
  const exit = await launch(order.command, (pid) => {
    running = pid;
    reply({ started: pid });
  });
  running = undefined;
  reply({ exit });
});

process.on('disconnect', () => {
  killGroup(running);
  for (const lock of locks) remove(lock);
  process.exit();
});
