// An edit can add to the runtime, as when it first uses a package's kernel. The page then runs the new runtime's
// part on top of the old one, and that evaluates only the definitions which are new.
import { HOOKED_NAMES } from '@elm-parcel/page';
import { hash } from '../../base';
import {
  isCompilerName,
  isFunctionDeclaration,
  literal,
  walk,
  type Definition,
  type Links,
} from '../../program';
import { Rewrite } from '../../transform';
import type { Piece } from '../print';

function keyOf({ names, role, code }: Definition): string {
  return names[0] ?? (role.kind === 'manager' ? `manager ${role.home}` : hash(code));
}

/** A name can have several declarations: the debugger's kernel fills in some of the browser's. */
function versionsOf(definitions: Definition[]): Record<string, string> {
  const versions = new Map<string, string>();
  for (const definition of definitions) {
    for (const key of new Set([keyOf(definition), ...definition.names]))
      versions.set(key, hash(`${versions.get(key)} ${definition.code}`).slice(0, 8));
  }
  return Object.fromEntries(versions);
}

/** What a module of the kernel may assign to, also one that only a later edit brings. */
function assignableNames(definitions: Definition[]): string[] {
  const plain = definitions.filter(
    (each) => !each.origin && each.role.kind !== 'curried' && !isFunctionDeclaration(each),
  );
  return [...new Set(plain.flatMap(({ names }) => names).filter(isCompilerName))];
}

/** Code of different evaluations must see one variable, so it goes through the page's accessors. */
function withSharedVariables(definition: Definition, variables: Set<string>): string {
  const shared = definition.references.filter(
    (name) => variables.has(name) && !definition.names.includes(name),
  );
  if (shared.length === 0) return definition.code;
  const rewrite = new Rewrite(definition);
  walk(rewrite.tree, (node) => {
    if (node.type === 'Property' && node.shorthand && node.key.type === 'Identifier')
      rewrite.replace(node.start, node.start, `${node.key.name}: `);
    else if (node.type === 'Identifier' && shared.includes(node.name))
      rewrite.replace(node.start, node.end, `$runtime.variables.${node.name}`);
  });
  return rewrite.result().code;
}

/** Functions are declared each time, and then give way to the running ones. */
function unlessEvaluated(definition: Definition, code: string): string {
  if (isFunctionDeclaration(definition)) return code;
  // These would not be seen outside the block.
  const hoisted = code.replace(/^(const|let)\b/, 'var').replace(/^class\s+([\w$]+)/, 'var $1 = $&');
  return `if ($runtime.lacks(${literal(keyOf(definition))})) { ${hoisted} }`;
}

/** The page wraps some of these definitions' values, before later code sees them. */
function hookFor(definitions: Definition[]): string {
  const declared = new Set(definitions.flatMap(({ names }) => names));
  const hooked = HOOKED_NAMES.filter((name) => declared.has(name));
  return `({ ${hooked} } = $runtime.wrap({ ${hooked} }));`;
}

/** The members that the page expects of the runtime's part. */
export function runtimeMembers(definitions: Definition[], links: Links): Piece[] {
  const names = [...new Set(definitions.flatMap((each) => each.names))];
  const assignable = assignableNames(definitions);
  const variables = new Set(assignable.filter((name) => links.isVariable(name)));
  const accessorsOf = (name: string): string =>
    `get ${name}() { return ${name}; }, set ${name}(value) { ${name} = value; }`;
  const pieceOf = (definition: Definition): Piece => ({
    of: definition,
    code: unlessEvaluated(definition, withSharedVariables(definition, variables)),
  });
  const firstElm = definitions.findIndex(({ origin }) => origin);
  const kernel = firstElm === -1 ? definitions : definitions.slice(0, firstElm);
  const rest = definitions.slice(kernel.length);
  return [
    `versions: ${literal(versionsOf(definitions))},`,
    "evaluate: function ($runtime) { 'use strict';",
    `({ ${names.map((name) => `${name} = ${name}`)} } = $runtime.values);`,
    `$runtime.share({ ${assignable.map(accessorsOf)} });`,
    ...kernel.map(pieceOf),
    hookFor(kernel),
    ...rest.map(pieceOf),
    hookFor(rest),
    `return { ${names} }; }`,
  ];
}
