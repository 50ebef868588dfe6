// Runs one function of the user's in a process of its own, where no module is cached from before an edit.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { recordImports } from './record-imports';
import type { Call, Reply } from './run-user-function';

const OWN_FILES = [__filename, require.resolve('./record-imports')];
const importedUrls = recordImports();

function loadedFiles(): string[] {
  const imported = importedUrls()
    .filter((url) => url.startsWith('file:'))
    .map((url) => fileURLToPath(url));
  return [...Object.keys(require.cache), ...imported].filter((file) => !OWN_FILES.includes(file));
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
