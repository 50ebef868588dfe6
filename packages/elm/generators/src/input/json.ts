import { createScanner, parseTree, type Node } from 'jsonc-parser';
import { ok, parseJson, type Result, type TextFile } from '@elm-parcel/core/base';
import type { Keyed } from '../elm/names';
import { checkDepth } from './limits';
import { placeIn, unlessRefused } from './refusal';

export interface JsonEntry extends Keyed {
  node: Node;
  name: Node;
}

/** Before parsing, since the parser recurses. */
function checkJsonDepth(file: TextFile): void {
  const scanner = createScanner(file.text, true);
  let depth = 0;
  while (scanner.getPosition() < file.text.length) {
    scanner.scan();
    const first = file.text.charAt(scanner.getTokenOffset());
    if (first === '{' || first === '[') checkDepth(file, ++depth, scanner.getTokenOffset());
    if (first === '}' || first === ']') depth = Math.max(depth - 1, 0);
  }
}

export function readJson(file: TextFile): Result<{ json: unknown; tree: Node | undefined }> {
  const shallow = unlessRefused(() => checkJsonDepth(file));
  const json = shallow.ok ? parseJson(file, 'generate') : shallow;
  return json.ok ? ok({ json: json.value, tree: parseTree(file.text) }) : json;
}

/** The members of an object or array. Unlike `JSON.parse`, it keeps both of two equal keys, and where they stand. */
export function entriesIn(file: TextFile, parent: Node | undefined): JsonEntry[] {
  return (parent?.children ?? []).map((child, index) => {
    const [name = child, node = child] = child.type === 'property' ? (child.children ?? []) : [];
    const key = child.type === 'property' ? String(name.value) : String(index);
    return { key, node, name, place: () => placeIn(file, name.offset, name.length) };
  });
}
