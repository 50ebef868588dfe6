import { basename } from 'node:path';
import { findNodeAtLocation, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { memoByIdentity } from './memo';
import { fail, ok, placeAt, type Place, type ProblemTag, type Result } from './problem';
import type { TextFile } from './read-files';

export type JsonPath = readonly (string | number)[];

export const treeOf = memoByIdentity((file: TextFile) => parseTree(file.text));

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(file: TextFile, tag: ProblemTag): Result<unknown> {
  try {
    return ok(JSON.parse(file.text));
  } catch {
    const errors: ParseError[] = [];
    parseTree(file.text, errors, { disallowComments: true });
    const [first] = errors;
    const reason = first && printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    return fail({
      tag,
      message: `${basename(file.path)} is not valid JSON${reason ? `: ${reason.toLowerCase()}` : ''}.`,
      places: [placeAt(file.path, file.text, first?.offset ?? 0, first?.length ?? 1)],
    });
  }
}

/** Where a value, or its key, stands. For a path that is not there, the nearest value around it. */
export function placeInJson(file: TextFile, path: JsonPath, part: 'key' | 'value' = 'value'): Place {
  const tree = treeOf(file);
  if (!tree) return { file: file.path };
  const value = findNodeAtLocation(tree, [...path]);
  if (!value) return placeInJson(file, path.slice(0, -1), 'key');
  const key = value.parent?.type === 'property' ? value.parent.children?.[0] : undefined;
  const node = part === 'key' && key ? key : value;
  return placeAt(file.path, file.text, node.offset, node.length);
}
