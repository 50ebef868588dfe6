// Runs one function of the user's in a process of its own, where no module is cached from before an edit.
import { register } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Call, Reply } from './run-user-function';

const { port1: imports, port2: forHooks } = new MessageChannel();
register(pathToFileURL(join(__dirname, 'import-hooks.mjs')), { data: forHooks, transferList: [forHooks] });

function loadedFiles(): string[] {
  const files = Object.keys(require.cache);
  for (let next = receiveMessageOnPort(imports); next; next = receiveMessageOnPort(imports)) {
    if (String(next.message).startsWith('file:')) files.push(fileURLToPath(next.message));
  }
  return files.filter((file) => file !== __filename);
}

async function run({ path, args }: Call): Promise<unknown> {
  const { default: exported } = await import(pathToFileURL(path).href);
  // CommonJS that was compiled from an ES module has one more layer.
  const callee: unknown = typeof exported === 'function' ? exported : exported?.default;
  if (typeof callee !== 'function')
    throw new Error('its default export (or module.exports) is not a function');
  return structuredClone(await callee(...args));
}

function reply(outcome: Reply['outcome']): void {
  process.send?.({ outcome, files: loadedFiles() } satisfies Reply, () => process.exit());
}

process.once('disconnect', () => process.exit());
process.once('message', (call: Call) => {
  // Lets the process end if the function's promise can never settle.
  process.channel?.unref();
  run(call).then(
    (value) => reply({ value }),
    (error) => reply({ message: String(error?.message ?? error), stack: String(error?.stack ?? '') }),
  );
});
