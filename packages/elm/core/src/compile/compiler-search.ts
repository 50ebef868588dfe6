import { createRequire } from 'node:module';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { isRecord, parseJson, type FilePath, type Inputs } from '../base';
import { THIS_SYSTEM } from './compiler-packages';

const WINDOWS = process.platform === 'win32';
const EXTENSIONS = WINDOWS ? ['.exe', '.cmd', '.bat'] : [''];
const NPM_SHIM = join(sep, 'elm', 'bin', 'elm');
const RELEASES_WITH_ENDLESS_SHIM = ['0.19.1', '0.19.1-1', '0.19.1-2'];
const LARGEST_SCRIPT_BYTES = 1_000_000;

function* withAncestors(directory: FilePath): Generator<FilePath> {
  yield directory;
  if (dirname(directory) !== directory) yield* withAncestors(dirname(directory));
}

/** The program in `binaryPackage`, as the package of that shim finds it. */
export function resolveBinary(shim: FilePath, binaryPackage: string): FilePath | undefined {
  try {
    return createRequire(shim).resolve(`${binaryPackage}/elm${WINDOWS ? '.exe' : ''}`);
  } catch {
    return undefined;
  }
}

/** npm's `bin/elm` is a Node script until its install step has run. The binary starts sooner, and can be killed. */
function skipNpmShim(inputs: Inputs, path: FilePath): FilePath {
  const real = inputs.realPath(path);
  if (!real.endsWith(NPM_SHIM)) return path;
  const prefix = real.endsWith(join(sep, '@lydell', NPM_SHIM)) ? '@lydell/elm_' : '@elm_binaries/';
  return resolveBinary(real, prefix + THIS_SYSTEM) ?? path;
}

/** The package.json of the npm package whose `bin/elm` this is. */
export function manifestOfShim(inputs: Inputs, path: FilePath): Record<string, unknown> | undefined {
  const real = inputs.realPath(path);
  const manifest = real.endsWith(NPM_SHIM) ? inputs.read(join(real, '../../package.json')) : undefined;
  const json = manifest && parseJson(manifest, 'compiler');
  return json?.ok && isRecord(json.value) ? json.value : undefined;
}

export function isScript(inputs: Inputs, path: FilePath): boolean {
  return (inputs.statFile(inputs.realPath(path))?.size ?? 0) <= LARGEST_SCRIPT_BYTES;
}

/** In some releases that script takes itself for the binary, and starts itself until the memory is full. */
export function isEndlessShim(inputs: Inputs, path: FilePath): boolean {
  const real = inputs.realPath(path);
  if (WINDOWS || !real.endsWith(NPM_SHIM) || !isScript(inputs, real)) return false;
  // Someone may have put a shell script of their own in its place.
  if (/^#!(?!.*node)/.test(inputs.read(real)?.text ?? '')) return false;
  return RELEASES_WITH_ENDLESS_SHIM.includes(String(manifestOfShim(inputs, real)?.version));
}

function* placesToLook(inputs: Inputs, command: string, directories: FilePath[]): Generator<FilePath> {
  for (const directory of new Set(directories.flatMap((each) => [...withAncestors(each)]))) {
    for (const name of command === 'elm' ? ['elm', '@lydell/elm'] : [])
      yield join(directory, 'node_modules', name, 'bin/elm');
    for (const extension of EXTENSIONS) yield join(directory, 'node_modules/.bin', command + extension);
  }
  const path = inputs.variable('PATH') ?? inputs.variable('Path') ?? '';
  for (const directory of path.split(delimiter).filter(Boolean)) {
    for (const extension of EXTENSIONS) yield resolve(directory, command + extension);
  }
}

/** The programs of that name, lazily and best first: those installed by npm, then those on PATH. */
export function* findCommands(inputs: Inputs, command: string, directories: FilePath[]): Generator<FilePath> {
  const seen = new Set<FilePath>();
  for (const place of placesToLook(inputs, command, directories)) {
    if (!inputs.isFile(place)) continue;
    const path = skipNpmShim(inputs, place);
    const real = inputs.realPath(path);
    if (inputs.isFile(real) && !seen.has(real)) yield path;
    seen.add(real);
  }
}
