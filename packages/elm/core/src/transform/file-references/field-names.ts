import type { AnyNode } from 'acorn';
import { linksOf, parseJavaScript, type Definition, type Program } from '../../program';
import { classRecordsIn, type Tagger } from './taggers';

/**
 * What the source calls each field of a definition's class records, by the node of its value.
 * `--optimize` renames fields, but prints them in the same places as a plain compile of the same code.
 */
export function originalFieldNames(
  definition: Definition,
  tree: AnyNode,
  plain: Program,
  taggers: Tagger[],
): Map<AnyNode, string> {
  const [twin] = linksOf(plain).declarersOf(definition.names[0] ?? '');
  const named = twin ? classRecordsIn(parseJavaScript(twin.code), taggers).flat() : [];
  const renamed = classRecordsIn(tree, taggers).flat();
  return new Map(renamed.map(([key, value], index) => [value, named[index]?.[0] ?? key]));
}
