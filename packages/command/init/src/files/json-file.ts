import { basename } from 'node:path';
import {
  fail,
  isRecord,
  messageOf,
  ok,
  parseJson,
  placeAt,
  type FilePath,
  type Result,
} from '@elm-parcel/core/base';
import type { Draft } from './draft';
import { appendItem, removeValue, setValue } from './json-edit';
import { nodeAt, parseTree, type Json, type JsonPath } from './json-tree';

/** A file of the draft that holds an object. One that does not exist is empty, until something is set. */
export class JsonFile {
  private constructor(
    readonly draft: Draft,
    readonly path: FilePath,
  ) {}

  static open(draft: Draft, path: FilePath, dialect: 'JSON' | 'JSON5' = 'JSON'): Result<JsonFile> {
    const opened = new JsonFile(draft, path);
    const file = draft.inputs.read(path);
    if (!file || file.text.trim() === '') return ok(opened);
    const strict = dialect === 'JSON' ? parseJson(file, 'init') : undefined;
    if (strict?.ok === false) return strict;
    try {
      if (isRecord(opened.get())) return ok(opened);
      return fail({
        tag: 'init',
        message: `${basename(path)} must hold an object.`,
        places: [{ file: path }],
      });
    } catch (error) {
      const reason = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
      return fail({
        tag: 'init',
        message: `${basename(path)} is not valid ${dialect}: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}.`,
        places: [placeAt(path, file.text, (error as { pos?: number }).pos ?? 0, 1)],
      });
    }
  }

  get text(): string {
    const text = this.draft.read(this.path) ?? '';
    return text.trim() === '' ? '{}\n' : text;
  }

  get(...path: JsonPath): Json | undefined {
    return nodeAt(parseTree(this.text), path)?.value;
  }

  /** The members of the object at a path. Anything else has none. */
  entries(...path: JsonPath): [string, Json][] {
    const value = this.get(...path);
    return isRecord(value) ? Object.entries(value) : [];
  }

  set(path: JsonPath, value: Json, reason: string, { keepsSorted = false } = {}): void {
    this.draft.write(this.path, setValue(this.text, path, value, keepsSorted), reason);
  }

  append(path: JsonPath, value: Json, reason: string): void {
    this.draft.write(this.path, appendItem(this.text, path, value), reason);
  }

  /** An object or a list that is left with nothing in it, not even a comment, goes too. */
  remove(path: JsonPath, reason: string): void {
    const text = removeValue(this.text, path);
    const parentPath = path.slice(0, -1);
    const parent = nodeAt(parseTree(text), parentPath);
    const isEmpty =
      parent && parentPath.length > 0 && text.slice(parent.start + 1, parent.end - 1).trim() === '';
    this.draft.write(this.path, isEmpty ? removeValue(text, parentPath) : text, reason);
  }
}
