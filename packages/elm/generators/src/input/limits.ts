import { basename } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { placeIn, refuse } from './refusal';

export const MAX_MEGABYTES = 20;
export const MAX_LEVELS = 100;
export const MAX_VALUES = 200_000;

export function checkDepth(file: TextFile, depth: number, offset: number): void {
  if (depth > MAX_LEVELS)
    refuse(`${basename(file.path)} nests more than ${MAX_LEVELS} levels deep.`, placeIn(file, offset));
}

/** What one file may come to. Nested keys and YAML's aliases make that larger than the file itself. */
export class Budget {
  #values = 0;
  #characters = 0;

  constructor(readonly file: TextFile) {}

  /** For each value, with the length of its whole key and its text. */
  spend(characters: number, offset: number): void {
    this.#values++;
    this.#characters += characters;
    const isTooMany = this.#values > MAX_VALUES;
    if (!isTooMany && this.#characters <= MAX_MEGABYTES * 1e6) return;
    const limit = isTooMany
      ? `${MAX_VALUES.toLocaleString('en')} values`
      : `${MAX_MEGABYTES} million characters`;
    refuse(
      `${basename(this.file.path)} comes to more than ${limit}, with its keys and aliases written out.`,
      placeIn(this.file, offset),
    );
  }
}
