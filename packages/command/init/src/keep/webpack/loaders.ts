// Reads the loaders of one rule.
import type { AnyNode, ObjectExpression } from 'acorn';
import { WEBPACK_LOADER } from '../../origins/webpack';
import { switchesOf } from './switches';

export const ASSETS_LOADER = 'elm-assets-loader';
export const CSS_LOADER = 'elm-css-modules-loader';
/** It reads strings that start with "require:", and has no tagger. */
export const REQUIRE_LOADER = 'elm-asset-webpack-loader';

/** Those whose work the plugin does. */
export const ELM_LOADERS = [
  WEBPACK_LOADER,
  'elm-hot-webpack-loader',
  'elm-reloader',
  ASSETS_LOADER,
  CSS_LOADER,
  REQUIRE_LOADER,
];

export interface Loaders {
  names: string[];
  /** The code of the plugin's argument, which may be empty. Only where elm-webpack-loader is among them. */
  argument?: string;
}

export function valueIn({ properties }: ObjectExpression, ...keys: string[]): AnyNode | undefined {
  const found = properties.findLast((each) => keys.includes(keyOf(each)));
  return found?.type === 'Property' ? found.value : undefined;
}

/** That of a spread, or a computed one, is "...". */
export function keyOf(property: ObjectExpression['properties'][number]): string {
  if (property.type !== 'Property' || property.computed) return '...';
  const { key } = property;
  return key.type === 'Identifier' ? key.name : String(key.type === 'Literal' && key.value);
}

function inSequence(parts: (Loaders | undefined)[]): Loaders | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const [argument, second] = parts.flatMap((part) => part.argument ?? []);
  return second === undefined ? { names: parts.flatMap(({ names }) => names), argument } : undefined;
}

function inRequest(text: string, request: string, options: AnyNode | undefined): Loaders | undefined {
  const [name = '', query = ''] = request.split('?');
  if (name !== WEBPACK_LOADER) return { names: [name] };
  if (options && options.type !== 'ObjectExpression') return undefined;
  if (query.startsWith('{') || options?.properties.some((each) => keyOf(each) === '...')) return undefined;
  return { names: [name], argument: switchesOf(text, query, (key) => options && valueIn(options, key)) };
}

function inBranches(test: string, yes: Loaders | undefined, no: Loaders | undefined): Loaders | undefined {
  if (!yes || !no || (yes.argument === undefined) !== (no.argument === undefined)) return undefined;
  const isSame = yes.argument === no.argument;
  const argument = isSame ? yes.argument : `${test} ? ${yes.argument || '{}'} : ${no.argument || '{}'}`;
  return { names: [...yes.names, ...no.names], argument };
}

/** Of a rule, or of what its "use" holds. Gives nothing if only running the script would tell. */
export function loadersIn(
  text: string,
  node: AnyNode | null | undefined,
  options?: AnyNode,
): Loaders | undefined {
  const read = (each: AnyNode | null | undefined): Loaders | undefined => loadersIn(text, each, options);
  const codeOf = ({ start, end }: AnyNode): string => text.slice(start, end);
  switch (node?.type) {
    case 'Literal':
      if (typeof node.value !== 'string') return { names: [] };
      return inSequence(node.value.split('!').map((request) => inRequest(text, request, options)));
    case 'Identifier':
      return node.name === 'undefined' ? { names: [] } : undefined;
    case 'ArrayExpression':
      return inSequence(node.elements.map(read));
    case 'SpreadElement':
      return read(node.argument);
    case 'ConditionalExpression': {
      // The place of a node leaves out the parentheses around it.
      const isLoose = /^(Conditional|Assignment|Sequence)/.test(node.test.type);
      return inBranches(
        isLoose ? `(${codeOf(node.test)})` : codeOf(node.test),
        read(node.consequent),
        read(node.alternate),
      );
    }
    case 'LogicalExpression':
      return node.operator === '&&' ? inBranches('', read(node.right), { names: [] }) : undefined;
    case 'ObjectExpression':
      if (node.properties.some((each) => keyOf(each) === '...')) return undefined;
      return loadersIn(text, valueIn(node, 'use', 'loader', 'loaders'), valueIn(node, 'options', 'query'));
    case 'CallExpression':
      if (codeOf(node.callee) === 'require.resolve') return read(node.arguments[0]);
      return node.callee.type === 'MemberExpression' && codeOf(node).endsWith('.filter(Boolean)')
        ? read(node.callee.object)
        : undefined;
    default:
      return undefined;
  }
}
