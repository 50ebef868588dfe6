// What the scripts in this folder share. Each runs one bundler in the project's folder, set up as a user would.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { settledMemory } from '../../../../../test/support/settled-memory.cjs';

export const settings = JSON.parse(process.argv[2]);
export const isForNode = settings.platform === 'node';
export const isProduction = settings.mode === 'production';
export const aliases = Object.fromEntries(
  Object.entries(settings.aliases).map(([name, path]) => [name, resolve(path)]),
);

export const tool = createRequire(join(settings.tools, 'index.js'));
export const hasTool = (name) => existsSync(join(settings.tools, 'node_modules', name));

export async function elmPlugin(bundler) {
  const { default: elm } = await import(`unplugin-elm/${bundler}`);
  return elm(settings.plugin);
}

let warnings = [];

export const report = {
  start: () => process.send({ type: 'start' }),
  progress: (text) => process.send({ type: 'progress', text }),
  warning: (text) => warnings.push(text),
  end(errors = []) {
    process.send({ type: 'end', errors, warnings });
    warnings = [];
  },
};

process.on('message', async () => process.send({ bytes: await settledMemory() }));
// A single build must end by itself.
if (settings.action === 'build') process.channel.unref();

const SCRIPT = /<script ([^>]*)src="([^"]+)"><\/script>/;

/** For bundlers that take no HTML: each entry's script, under a name for its file. */
export const entries = settings.entries.map((entry) => {
  const path = posix.relative('src', entry);
  const name = path.replace(/\.\w+$/, '').replaceAll('/', '-');
  if (!entry.endsWith('.html')) return { name, script: resolve(entry) };
  const html = readFileSync(entry, 'utf8');
  return { name, script: resolve(dirname(entry), SCRIPT.exec(html)[2]), path, html };
});

export const input = Object.fromEntries(entries.map(({ name, script }) => [name, script]));
export const hasPages = entries.some(({ html }) => html);

/** The path and the text of each page, given the files in dist/ that an entry needs. */
export function printPages(filesOf) {
  return entries
    .filter(({ html }) => html)
    .map((entry) => {
      const { basePath } = settings;
      const base = basePath === './' ? './' + '../'.repeat(entry.path.split('/').length - 1) : basePath;
      const tagOf = (file, attributes) =>
        file.endsWith('.css')
          ? `<link rel="stylesheet" href="${base}${file}">`
          : `<script ${attributes}src="${base}${file}"></script>`;
      const tags = (_, attributes) =>
        filesOf(entry)
          .map((file) => tagOf(file, attributes))
          .join('');
      return [entry.path, entry.html.replace(SCRIPT, tags)];
    });
}

export function writePages(filesOf) {
  for (const [path, html] of printPages(filesOf)) {
    mkdirSync(dirname(join('dist', path)), { recursive: true });
    writeFileSync(join('dist', path), html);
  }
}

/** For Rollup's kind of watcher. */
export function followWatcher(watcher) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'BUNDLE_START') report.start();
    if (code === 'BUNDLE_END') report.end();
    if (code === 'ERROR') report.end(textsOf(error));
    return result?.close();
  });
}

/** Without what Rollup, Rolldown and Vite put around a plugin's message. */
export function textsOf(error) {
  return (error.errors ?? [error]).map(({ message }) =>
    message
      .replace(/^(\[[\w :]+\] )*(Could not load .*?(\(imported by .*?\))?: )?/, '')
      .replace(/\nfile: .*$/, ''),
  );
}

export function onLog(level, log) {
  if (log.plugin !== 'elm') return console.error(log.message);
  const [text] = textsOf(log);
  return level === 'warn' ? report.warning(text) : report.progress(text);
}
