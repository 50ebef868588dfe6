import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { COMPILER, ELM_HOME, elmJson } from './elm';
import { ROOT } from './paths';

/** Text and bytes are written as they are, other values as JSON. */
export type Files = Record<string, string | Buffer | object>;

const NOT_COPIED = /[\\/](node_modules|elm-stuff|dist|\.parcel-cache)$/;

/** A user's project in a temporary folder, with this package and Elm installed. */
export class Folder {
  readonly #top = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'parcel-elm-')));
  readonly root: string;
  /** The environment for everything run in the project. */
  readonly env: Record<string, string | undefined> = { ELM_HOME, PARCEL_ELM_NO_DEBUG: undefined };

  constructor(name = 'app') {
    this.root = join(this.#top, name);
    this.write({
      'package.json': { private: true, browserslist: 'last 2 Chrome versions' },
      // Marks Parcel's project root.
      'package-lock.json': { lockfileVersion: 3 },
      '.parcelrc': { extends: 'parcel-config-elm' },
      'elm.json': elmJson(),
    });
    this.link('node_modules/parcel-config-elm', ROOT);
    this.install('node_modules/.bin/elm', COMPILER);
  }

  /** Puts the binary itself there: a link out of the project would hide faults, by turning Parcel's cache off. */
  install(file: string, binary: string): this {
    const name = binary.endsWith('.exe') && !file.endsWith('.exe') ? `${file}.exe` : file;
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    this.remove(name);
    fs.copyFileSync(binary, this.path(name), fs.constants.COPYFILE_FICLONE);
    return this;
  }

  path(...segments: string[]): string {
    return join(this.root, ...segments);
  }

  /** Copies one of test-projects/ here, fitted to the compiler and packages in use. */
  copy(project: string): this {
    const filter = (path: string) => !NOT_COPIED.test(path);
    fs.cpSync(join(ROOT, 'test-projects', project), this.root, { recursive: true, filter });
    const sourceDirectories = JSON.parse(this.read('elm.json'))['source-directories'];
    return this.write({ 'elm.json': elmJson({ sourceDirectories }) });
  }

  write(files: Files): this {
    for (const [file, contents] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      const isData = typeof contents === 'string' || Buffer.isBuffer(contents);
      fs.writeFileSync(this.path(file), isData ? contents : `${JSON.stringify(contents, null, 2)}\n`);
    }
    return this;
  }

  /** For tests that count builds. The watcher hears of each file once, where `write` can make it report twice. */
  writeAtOnce(files: Files): this {
    for (const [file, contents] of Object.entries(files)) {
      this.write({ '../draft': contents });
      fs.renameSync(this.path('../draft'), this.path(file));
    }
    return this;
  }

  /** Adds keys to package.json. */
  manifest(keys: object): this {
    return this.write({ 'package.json': { ...JSON.parse(this.read('package.json')), ...keys } });
  }

  options(options: object): this {
    return this.manifest({ 'parcel-elm': options });
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  exists(file: string): boolean {
    return fs.existsSync(this.path(file));
  }

  /** The files under `directory`, at any depth. */
  list(directory: string): string[] {
    const entries = fs.readdirSync(this.path(directory), { recursive: true, encoding: 'utf8' });
    return entries.filter((entry) => fs.statSync(this.path(directory, entry)).isFile()).sort();
  }

  edit(file: string, from: string, to: string): this {
    const text = this.read(file);
    if (!text.includes(from)) throw new Error(`${file} does not hold ${JSON.stringify(from)}`);
    return this.write({ [file]: text.replaceAll(from, () => to) });
  }

  link(file: string, target: string): this {
    fs.mkdirSync(dirname(this.path(file)), { recursive: true });
    this.remove(file);
    fs.symlinkSync(target, this.path(file));
    return this;
  }

  remove(...files: string[]): this {
    for (const file of files) fs.rmSync(this.path(file), { recursive: true, force: true });
    return this;
  }

  dispose(): void {
    fs.rmSync(this.#top, { recursive: true, force: true, maxRetries: 5 });
  }
}
