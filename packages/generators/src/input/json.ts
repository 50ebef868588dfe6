import type { Node } from 'jsonc-parser';
import { placeAt, type TextFile } from '@elm-parcel/core/base';
import type { Keyed } from '../elm/names';

export interface JsonEntry extends Keyed {
  node: Node;
}

/** The members of an object or array. Unlike `JSON.parse`, it keeps both of two equal keys, and where they stand. */
export function entriesIn(file: TextFile, parent: Node | undefined): JsonEntry[] {
  return (parent?.children ?? []).map((child, index) => {
    const [name = child, node = child] = child.type === 'property' ? (child.children ?? []) : [];
    const key = child.type === 'property' ? String(name.value) : String(index);
    return { key, node, place: () => placeAt(file.path, file.text, name.offset, name.length) };
  });
}
