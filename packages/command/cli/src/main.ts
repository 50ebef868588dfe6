import { parseArgs } from 'node:util';
import { didYouMean } from '@elm-parcel/workspace';
import { buildCommand } from './build-command';
import { initCommand } from './init-command';
import { EXIT, type ExitCode } from './terminal';
import { upkeepCommand } from './upkeep-command';

const HELP = `Usage:
  parcel-elm init [--keep-bundler] [--dry-run] [--no-install]
      Set this folder up for Parcel: start a new app, or move one over from another tool.

  parcel-elm build <files...> --out <file> [--optimize | --debug]
      Compile mains, or one module without a main, to an ES module.

  parcel-elm types [files...] [--check | --watch]
      Write Main.elm.d.ts beside each file. By default, beside every main.

  parcel-elm generate [--check | --watch]
      Write the modules that "generate" in package.json describes.

  parcel-elm size [files...] [--why <name>] [--html [file]]
      Show the gzipped share of each package and module. By default, for every main.

  parcel-elm exec <command> [arguments...]
      Run a tool, such as elm-test, with the packages of "packages" in package.json.

  parcel-elm home [--watch]
      Prepare an ELM_HOME with those packages for an editor, and print its path.

Options:
  --keep-bundler  Stay with Vite, webpack or Rspack, and swap only the plugin for Elm.
  --dry-run       Only say what would change.
  --no-install    Print the package manager's command, and do not run it.
  --check         Write nothing, and fail if a file is out of date.
  --watch         Keep the files fresh.
  --why <name>    Show the chain from main to a module, a package or a value.
  --html [file]   Also write a page with a treemap. By default, elm-size.html.
  -h, --help      Show this text.
  -v, --version   Show the version.

Exit codes: 0 for success, 1 for a failure, 2 for a wrong command line.`;

const OPTIONS = {
  'keep-bundler': { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  'no-install': { type: 'boolean' },
  out: { type: 'string', short: 'o' },
  optimize: { type: 'boolean' },
  debug: { type: 'boolean' },
  check: { type: 'boolean' },
  watch: { type: 'boolean' },
  why: { type: 'string' },
  html: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const OPTIONS_BY_COMMAND = new Map([
  ['init', ['keep-bundler', 'dry-run', 'no-install']],
  ['build', ['out', 'optimize', 'debug']],
  ['types', ['check', 'watch']],
  ['generate', ['check', 'watch']],
  ['size', ['why', 'html']],
  ['exec', []],
  ['home', ['watch']],
]);

function usageError(...sentences: string[]): ExitCode {
  console.error(`${sentences.join(' ')}\nRun "parcel-elm --help" for the usage.`);
  return EXIT.usage;
}

/** `parseArgs` knows no option whose value may be left out, so a bare `--html` is given an empty one. */
function withValueOfHtml(args: string[]): string[] {
  const isValue = (next = '-'): boolean => !/^-|\.elm$|[*?]/.test(next) && !OPTIONS_BY_COMMAND.has(next);
  return args.map((arg, index) => (arg === '--html' && !isValue(args[index + 1]) ? '--html=' : arg));
}

/** All that follows the tool's name is the tool's. */
async function exec(args: string[]): Promise<number> {
  const [tool, ...rest] = args[0] === '--' ? args.slice(1) : args;
  if (!tool || tool.startsWith('-'))
    return usageError('"exec" needs a command, as in "parcel-elm exec elm-test".');
  const { execCommand } = await import('./tools/exec-command.js');
  return execCommand(tool, rest);
}

async function run(args: string[], version: string): Promise<number> {
  if (args[0] === 'exec' && !['--help', '-h'].includes(args[1] ?? '')) return exec(args.slice(1));
  let parsed;
  try {
    parsed = parseArgs({ args: withValueOfHtml(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [sentence = ''] = (error as Error).message.split('. ');
    const unknown = /Unknown option '(.+)'/.exec(sentence)?.[1];
    const known = Object.keys(OPTIONS).map((name) => `--${name}`);
    return usageError(`${sentence}.`, ...(unknown ? didYouMean(unknown, known) : []));
  }
  const {
    values,
    positionals: [command = '', ...files],
  } = parsed;
  if (values.help || values.version) {
    console.log(values.help ? HELP : version);
    return EXIT.success;
  }
  const allowed = OPTIONS_BY_COMMAND.get(command);
  if (!command) return usageError('Name a command: init, build, types, generate, size, exec or home.');
  if (!allowed)
    return usageError(`There is no command "${command}".`, ...didYouMean(command, OPTIONS_BY_COMMAND.keys()));
  const stray = Object.keys(values).find((name) => !allowed.includes(name));
  if (stray) return usageError(`"${command}" does not take --${stray}.`);
  if (values.optimize && values.debug) return usageError('Choose one of --optimize and --debug.');
  if (values.check && values.watch) return usageError('Choose one of --check and --watch.');

  if (files.length > 0 && ['init', 'generate', 'home'].includes(command))
    return usageError(`"${command}" takes no files.`);
  if (command === 'init')
    return initCommand({
      isDryRun: values['dry-run'] ?? false,
      installs: !values['no-install'],
      keepsBundler: values['keep-bundler'] ?? false,
    });
  if (command === 'types' || command === 'generate') return upkeepCommand(command, files, values);
  if (command === 'exec') return exec(files);
  if (command === 'home') {
    const { homeCommand } = await import('./tools/home-command.js');
    return homeCommand(values.watch ?? false);
  }
  if (command === 'size') {
    // On demand, so that it costs the other commands nothing.
    const { sizeCommand } = await import('./size/size-command.js');
    return sizeCommand(files, values);
  }
  if (files.length === 0 || !values.out)
    return usageError('"build" needs at least one Elm file, and --out <file>.');
  return buildCommand(files, values.out, values);
}

export async function main(args: string[], version: string): Promise<void> {
  process.exitCode = await run(args, version);
}
