// Elm allows names that work in the script that it prints, but not in a module that passes through a bundler.
import type { AnyNode } from 'acorn';
import { memoByIdentity } from '../base';
import {
  defineAll,
  literal,
  MAY_BE_UNSAFE,
  nameOf,
  parseJavaScript,
  passByLayer,
  safeName,
  walk,
  type Definition,
} from '../program';
import { applyEdits, type Edit } from './edits';

function unsafeNameOf(node: AnyNode | null | undefined): string | undefined {
  const name = nameOf(node);
  return name !== undefined && safeName(name) !== name ? name : undefined;
}

/** Fields keep their names, since `Debug.toString` and the debugger show them. */
function editFor(node: AnyNode, code: string): Edit | undefined {
  if (node.type === 'Property') {
    // A postprocessor may have shortened `{ await: await }`.
    const field = node.shorthand ? unsafeNameOf(node.key) : undefined;
    return field === undefined ? undefined : { start: node.start, end: node.start, text: `${field}: ` };
  }
  if (node.type === 'MemberExpression') {
    const field = node.computed ? undefined : unsafeNameOf(node.property);
    if (field === undefined) return undefined;
    const dot = code.lastIndexOf('.', node.property.start);
    return { start: node.optional ? dot + 1 : dot, end: node.end, text: `[${literal(field)}]` };
  }
  const named = 'label' in node ? node.label : node;
  const name = unsafeNameOf(named);
  return named && name ? { start: named.start, end: named.end, text: safeName(name) } : undefined;
}

const renameIn = memoByIdentity((definition: Definition): Definition[] => {
  const { code, origin, role } = definition;
  if (role.kind === 'import' || !MAY_BE_UNSAFE.test(code)) return [definition];
  const edits: Edit[] = [];
  walk(parseJavaScript(code), (node) => {
    const edit = editFor(node, code);
    if (edit) edits.push(edit);
  });
  if (edits.length === 0) return [definition];
  return defineAll(applyEdits(code, edits)).map((renamed) => ({ ...renamed, origin }));
});

/** Gives each variable and label its safe name. Afterwards, definitions cannot be found by their Elm names. */
export const renameReservedNames = passByLayer(renameIn);
