import type { AnyNode } from 'acorn';
import { all, fail, ok, withSlashes, type Place, type Problem, type Result } from '../../base';
import { parseSchemeString, type DeclarationSource } from '../../source';
import { elmCallOf, stringOf, walk } from '../../program';
import { parseTag } from './bundler-tags';
import type { BundlerTags, Site } from './reference';

const STARTS_AS_ON_WINDOWS = /^(url|data-url|bundle-text|css):(\.\.?|~)\\/;

/** The warning for a string such as `"url:.\\logo.svg"`. */
function backslashProblem(text: string, source: DeclarationSource): Problem {
  return {
    tag: 'file-reference',
    message: 'This string stays text, since the path of a file must start with "./", "../" or "~/".',
    places: [source.placeOfString(text)],
    hints: [`Write "${withSlashes(text)}".`],
  };
}

/** Finds the strings such as `"url:./logo.svg"` in one definition, apart from those in `taken`. */
export function findSchemeStrings(
  tree: AnyNode,
  source: DeclarationSource,
  taken: Set<AnyNode>,
  warn: (problem: Problem) => void,
  tags: BundlerTags | undefined,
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
    const role = roles.get(node);
    if (text === undefined || taken.has(node) || role === 'pattern') return;
    if (STARTS_AS_ON_WINDOWS.test(text)) warn(backslashProblem(text, source));
    const parsed = parseSchemeString(text) ?? (tags && parseTag(text, tags));
    if (!parsed) return;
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
