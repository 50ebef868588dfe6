import { lstatSync } from 'node:fs';
import { bareRelativePath, type FilePath, type Inputs } from '@elm-parcel/core/base';

export interface Change {
  path: FilePath;
  isNew: boolean;
  bytes: Buffer;
  /** For a new file, what it is. For another, what changes in it. */
  reasons: string[];
}

/** Also true of a link that leads nowhere. */
export function isTaken(path: FilePath): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}

/** All that `init` will write, and all that it leaves to the user. Nothing here touches the disk. */
export class Draft {
  readonly #files = new Map<FilePath, { text: string; reasons: string[]; keepsEncoding: boolean }>();
  readonly leftToDo: string[] = [];

  constructor(
    readonly inputs: Inputs,
    readonly root: FilePath,
    /** As messages give it, when they ask for another run. */
    readonly command: string,
  ) {}

  /** A path as messages give it. */
  show(path: FilePath): string {
    return bareRelativePath(this.root, path);
  }

  /** The text as it will be. */
  read(path: FilePath): string | undefined {
    return this.#files.get(path)?.text ?? this.inputs.read(path)?.text;
  }

  has(path: FilePath): boolean {
    return this.#files.has(path);
  }

  write(path: FilePath, text: string, reason: string): void {
    if (text === this.read(path)) return;
    const file = this.#files.get(path) ?? { text, reasons: [], keepsEncoding: true };
    this.#files.set(path, { ...file, text, reasons: [...file.reasons, reason] });
  }

  /** For a file whose reader takes nothing else. */
  saveAsUtf8(path: FilePath, reader: string): void {
    const file = this.inputs.read(path);
    if (!file || file.encoding === 'UTF-8' || this.#files.get(path)?.keepsEncoding === false) return;
    const { text, reasons } = this.#files.get(path) ?? { text: file.text, reasons: [] };
    const reason = `save it as plain UTF-8, since ${reader} cannot read ${file.encoding}`;
    this.#files.set(path, { text, reasons: [...reasons, reason], keepsEncoding: false });
  }

  addToDo(task: string): void {
    if (!this.leftToDo.includes(task)) this.leftToDo.push(task);
  }

  get changes(): Change[] {
    return [...this.#files].map(([path, { text, reasons, keepsEncoding }]) => {
      const before = this.inputs.read(path);
      const encoding = keepsEncoding ? before?.encoding : undefined;
      const mark = encoding === 'UTF-8 with a byte order mark (BOM)' ? '\uFEFF' : '';
      const bytes = Buffer.from(mark + text, encoding === 'Latin-1' ? 'latin1' : 'utf8');
      return { path, isNew: !before, bytes, reasons };
    });
  }
}
