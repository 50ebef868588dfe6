import { posix, win32 } from 'node:path';
import type { Problem } from '../../src/base';
import { load } from './built';

interface Entry {
  path: string;
  ino: number;
  text?: string;
}

/** A disk that keeps the case of names. Like Node's own `realpathSync`, it hands a path back as it was spelled. */
export class MemoryDisk {
  static #lastIno = 0;
  readonly #entries = new Map<string, Entry>();
  /** The folders that have been listed. */
  readonly listed: string[] = [];
  readonly rules: typeof posix;

  constructor(
    readonly root: string,
    files: Record<string, string | object>,
    readonly ignoresCase = true,
  ) {
    this.rules = root.startsWith('/') ? posix : win32;
    this.write(files);
  }

  write(files: Record<string, string | object>): void {
    for (const [name, contents] of Object.entries(files))
      this.#add(
        this.rules.resolve(this.root, name),
        typeof contents === 'string' ? contents : JSON.stringify(contents),
      );
  }

  statSync(path: string) {
    const { ino, text } = this.#find(path);
    const isFile = text !== undefined;
    return {
      ino,
      size: text?.length ?? 0,
      mtimeMs: 1,
      ctimeMs: 1,
      isFile: () => isFile,
      isDirectory: () => !isFile,
    };
  }

  readFileSync(path: string): Uint8Array {
    return Buffer.from(this.#find(path).text);
  }

  readdirSync(path: string): string[] {
    this.listed.push(path);
    const folder = this.#find(path);
    const isChild = (entry: Entry) =>
      entry !== folder && this.#find(this.rules.dirname(entry.path)) === folder;
    return [...this.#entries.values()].filter(isChild).map((entry) => this.rules.basename(entry.path));
  }

  realpathSync(path: string): string {
    this.#find(path);
    return this.rules.resolve(path);
  }

  /** A host on this disk, which gathers its warnings. */
  host(root = this.root) {
    const warnings: Problem[] = [];
    const warn = (problem: Problem) => warnings.push(problem);
    const { Inputs } = load('core/dist/base');
    return { inputs: new Inputs(this, {}), root, warnings, warn, progress() {} };
  }

  #keyOf(path: string): string {
    const whole = this.rules.join(this.rules.resolve(path), '.');
    return this.ignoresCase ? whole.toLowerCase().normalize() : whole;
  }

  #add(path: string, text?: string): void {
    if (text === undefined && this.#entries.has(this.#keyOf(path))) return;
    this.#entries.set(this.#keyOf(path), { path, ino: ++MemoryDisk.#lastIno, text });
    this.#add(this.rules.dirname(path));
  }

  #find(path: string): Entry {
    const entry = this.#entries.get(this.#keyOf(path));
    if (!entry) throw Object.assign(new Error(`ENOENT: ${path}`), { code: 'ENOENT' });
    return entry;
  }
}

/** What Parcel's watcher would be told in a build. */
export function watchListOf(inputs: object, root: string) {
  const watch = load('workspace/dist/watch').watchOf(inputs, root);
  return load('parcel-plugins/dist/watching/watch-list').watchListOf(watch, inputs, root, false);
}
