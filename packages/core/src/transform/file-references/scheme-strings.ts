import type { AnyNode } from 'acorn';
import { all, fail, ok, type Place, type Result } from '../../base';
import { parseSchemeString, type DeclarationSource } from '../../source';
import { elmCallOf, stringOf, walk } from '../../program';
import type { Site } from './reference';

/** Finds the strings such as `"url:./logo.svg"` in one definition, apart from those in `taken`. */
export function findSchemeStrings(
  tree: AnyNode,
  source: DeclarationSource,
  taken: Set<AnyNode>,
): Result<Site[]> {
  const roles = new Map<AnyNode | null | undefined, 'pattern' | 'compared' | 'prefix'>();
  const sites: Result<Site>[] = [];
  walk(tree, (node) => {
    if (node.type === 'SwitchCase') roles.set(node.test, 'pattern');
    if (node.type === 'BinaryExpression' && node.operator === '+') roles.set(node.left, 'prefix');
    if (node.type === 'BinaryExpression' && /^[=!]==$/.test(node.operator)) {
      roles.set(node.left, 'compared').set(node.right, 'compared');
    }
    const call = elmCallOf(node);
    if (call?.callee.name === '_Utils_ap') roles.set(call.args[0], 'prefix');

    const text = stringOf(node);
    const parsed = text === undefined || taken.has(node) ? undefined : parseSchemeString(text);
    const role = roles.get(node);
    if (text === undefined || !parsed || role === 'pattern') return;
    const place = (): Place => source.placeOfString(text);
    const uses = role === 'compared' ? source.usesOf(text) : undefined;
    if (uses?.inPattern && uses.compared) {
      const message = `"${text}" is both a pattern and compared with in ${source.name}, and the two compile alike.`;
      const hints = ['Give the file a top-level name, and compare with that.'];
      sites.push(fail({ tag: 'file-reference', message, places: [place()], hints }));
    } else if (!uses?.inPattern) {
      const reference = { ...parsed, from: source.file.realPath, isPrefix: role === 'prefix', place };
      sites.push(ok({ node, reference }));
    }
  });
  return all(sites);
}
