import { basename } from 'node:path';
import type { TextFile } from '@elm-parcel/core/base';
import { placeIn, refuse } from './refusal';

export const MOST_MEGABYTES = 20;
export const MOST_LEVELS = 100;
export const MOST_VALUES = 200_000;

export function checkDepth(file: TextFile, depth: number, offset: number): void {
  if (depth > MOST_LEVELS)
    refuse(`${basename(file.path)} nests more than ${MOST_LEVELS} levels deep.`, placeIn(file, offset));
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
    const isTooMany = this.#values > MOST_VALUES;
    if (!isTooMany && this.#characters <= MOST_MEGABYTES * 1e6) return;
    const limit = isTooMany
      ? `${MOST_VALUES.toLocaleString('en')} values`
      : `${MOST_MEGABYTES} million characters`;
    refuse(
      `${basename(this.file.path)} comes to more than ${limit}, with its keys and aliases written out.`,
      placeIn(this.file, offset),
    );
  }
}
