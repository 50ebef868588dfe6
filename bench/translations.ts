import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { staticMain } from '../test/support/elm-sources';
import { COMPILER, elmJson } from '../test/support/elm';
import { Folder } from '../test/support/folder';
import { ROOT } from '../test/support/paths';
import { installedTool } from '../test/support/tools';
import { median, printTable, times } from './table';
import { range } from './workload';

const LOCALES = 'bg cs da de el en es fi fr hu it ja nb nl pl pt ro ru sv uk'.split(' ');
const SIZES = [2_000, 20_000];
const PEER = 'travelm-agency@3.8.0';
// The peer's time grows with the square of the keys, so it is raced on smaller catalogues.
const PEER_SIZES = [200, 600];

type Messages = [key: string, text: string][];

/** In ICU, of which the peer reads the placeholders. Every third message has one. */
function messagesOf(locale: string, keys: number): Messages {
  const ending = (index: number) => (index % 3 === 0 ? 'for {name}' : 'of the app');
  return range(keys).map((index) => [
    `message${index}`,
    `Text number ${index} in ${locale} ${ending(index)}`,
  ]);
}

const FORMATS: Record<string, (messages: Messages) => string> = {
  json: (messages) => JSON.stringify(Object.fromEntries(messages), null, 2),
  yaml: (messages) => messages.map(([key, text]) => `${key}: '${text}'\n`).join(''),
  po: (messages) => messages.map(([key, text]) => `msgid "${key}"\nmsgstr "${text}"\n\n`).join(''),
  xlf(messages) {
    const unit = ([key, text]: Messages[0]) =>
      `<trans-unit id="${key}"><source>${key}</source><target>${text}</target></trans-unit>\n`;
    return `<xliff version="1.2"><file><body>\n${messages.map(unit).join('')}</body></file></xliff>`;
  },
};

function projectWith(format: string, keys: number): Folder {
  const files = LOCALES.map((locale) => [
    `t/messages.${locale}.${format}`,
    FORMATS[format](messagesOf(locale, keys)),
  ]);
  const Text = { translations: './t/*', syntax: 'icu' };
  return new Folder()
    .write(Object.fromEntries(files))
    .write({
      'elm.json': elmJson(),
      'src/Main.elm': staticMain('Main', 'Text.message1 Text.De', 'import Text'),
    })
    .options({ generate: { directory: './src', modules: { Text } } });
}

/** Memory is known only for Node's processes. */
function measure(app: Folder, program: string, ...args: string[]) {
  const hook =
    program === process.execPath ? ['--require', join(import.meta.dirname, 'peak-memory.cjs')] : [];
  const options = { cwd: app.root, env: { ...process.env, ...app.env }, encoding: 'utf8' } as const;
  const start = performance.now();
  const output = execFileSync(program, [...hook, ...args], { ...options, stdio: 'pipe' });
  const megabytes = Number(/peak kB: (\d+)/.exec(output)?.[1]) / 1024;
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

const generateOnce = (app: Folder) =>
  measure(app, process.execPath, 'node_modules/parcel-config-elm/packages/parcel/config/bin.cjs', 'generate');

function generate(app: Folder, rounds: number) {
  const runs = range(rounds).map(() => generateOnce(app.remove('src/Text.elm', 'src/Text')));
  return {
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
  };
}

function compile(app: Folder, keys: number): Record<string, string | number> {
  const make = () => measure(app, COMPILER, 'make', 'src/Main.elm', '--output', 'out.js').seconds.toFixed(1);
  const cold = make();
  generateOnce(app.edit('t/messages.de.json', 'number 1 in', 'number one in'));
  return { Keys: keys, 'Cold (s)': cold, 'After an edit of one text (s)': make() };
}

function besidePeer(keys: number, rounds: number): Record<string, string | number> {
  const app = projectWith('json', keys);
  const script = join(installedTool(PEER), 'node_modules/.bin/travelm-agency');
  // The peer passes its output through elm-format.
  for (const path of ['node_modules/elm-format', 'node_modules/.bin/elm-format'])
    app.link(path, join(ROOT, path));
  const runPeer = () => measure(app, process.execPath, script, '--inline', '--elm_path=src/Peer.elm', 't');
  const ours = generate(app, rounds).seconds;
  const peer = median(range(rounds).map(() => runPeer().seconds));
  app.dispose();
  return { Keys: keys, 'parcel-elm': ours.toFixed(1), [PEER]: `${peer.toFixed(1)} (${times(peer / ours)})` };
}

export function translations(rounds: number): void {
  const compiled = [];
  const rows = Object.keys(FORMATS).map((format) => {
    const [tenth, whole] = SIZES.map((keys) => {
      const app = projectWith(format, keys);
      const result = generate(app, rounds);
      if (format === 'json') compiled.push(compile(app, keys));
      app.dispose();
      return result;
    });
    const both = (key: 'seconds' | 'megabytes', digits: number) =>
      `${tenth[key].toFixed(digits)} / ${whole[key].toFixed(digits)} (${times(whole[key] / tenth[key])})`;
    return { Format: format, 'Time (s)': both('seconds', 1), 'Peak memory (MB)': both('megabytes', 0) };
  });
  printTable(`Generating ${SIZES.join(' / ')} keys in ${LOCALES.length} locales`, rows);
  printTable('elm make on the modules from JSON', compiled);
  printTable(
    'Seconds to generate from JSON',
    PEER_SIZES.map((keys) => besidePeer(keys, rounds)),
  );
}
