// Finds the rules that hold Elm's loaders, and tells whether the plugin can take their place.
import { parseExpressionAt, type AnyNode } from 'acorn';
import type { Item, Outline } from '../../files/outline';
import { SCRIPT_OPTIONS } from '../../files/words';
import { WEBPACK_LOADER } from '../../origins/webpack';
import { patternOf, type Config, type Obstacle } from '../configs/configs';
import { ELM_LOADERS, keyOf, loadersIn } from './loaders';

export const ANY_ELM_LOADER = patternOf(...ELM_LOADERS);

/** Any other key would limit the rule to some imports, or say more of them than which loaders they take. */
const PLAIN_KEYS = ['test', 'include', 'exclude', 'use', 'loader', 'loaders', 'options', 'query'];

export interface Rule {
  item: Item;
  /** The brackets that open "rules", and the config that it belongs to. */
  list: number;
  config: number;
  /** The code of the plugin's argument. */
  argument: string;
}

export interface RuledConfig extends Config {
  rules: Rule[];
  /** Our entry point for its bundler. */
  entry: string;
}

/** The items of each `module: { rules: […] }`. */
function listRules(outline: Outline): Omit<Rule, 'argument'>[] {
  return outline.find('[').flatMap((list) => {
    const module = outline.parentOf(list);
    if (outline.keyBefore(list) !== 'rules' || outline.keyBefore(module) !== 'module') return [];
    return outline.itemsOf(list).map((item) => ({ item, list, config: outline.parentOf(module) }));
  });
}

function parseItem({ text }: Outline, { start, end }: Item): AnyNode | undefined {
  try {
    const node = parseExpressionAt(text.slice(0, end), start, SCRIPT_OPTIONS);
    return node.end === end ? node : undefined;
  } catch {
    return undefined;
  }
}

/** A condition may choose between whole rules. */
function keysOf(node: AnyNode): string[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(keysOf);
  return node.type === 'ObjectExpression' ? node.properties.map(keyOf) : [];
}

function readRule(outline: Outline, item: Item): { argument: string } | { reason: string } {
  const node = parseItem(outline, item);
  const loaders = node && keysOf(node).length > 0 && loadersIn(outline.text, node);
  if (!loaders) return { reason: 'the rule for Elm is computed' };
  const other = loaders.names.find((name) => !ELM_LOADERS.includes(name));
  if (other !== undefined) return { reason: `the rule for Elm also has ${other}` };
  const key = keysOf(node).find((each) => !PLAIN_KEYS.includes(each));
  if (key !== undefined) return { reason: `the rule for Elm has "${key}"` };
  const { argument } = loaders;
  return argument === undefined
    ? { reason: `this rule is apart from that of ${WEBPACK_LOADER}` }
    : { argument };
}

export function findRules({ file, outline }: Config): { rules: Rule[]; obstacles: Obstacle[] } {
  const listed = outline.isWhole ? listRules(outline) : [];
  const rules: Rule[] = [];
  const obstacles: Obstacle[] = [];
  for (const start of outline.mentions(ANY_ELM_LOADER)) {
    const place = listed.findLast(({ item }) => item.start <= start && start < item.end);
    if (place && rules.some(({ item }) => item === place.item)) continue;
    const read = place && readRule(outline, place.item);
    const at = { file, start: place?.item.start ?? start };
    if (!read) obstacles.push({ ...at, reason: 'this loader is not named within "module.rules"' });
    else if ('reason' in read) obstacles.push({ ...at, ...read });
    else if (rules.some(({ config }) => config === place.config))
      obstacles.push({ ...at, reason: 'this is a second rule for Elm' });
    else rules.push({ ...place, ...read });
  }
  return { rules, obstacles };
}

/** The first word at which the script takes a config's rules apart. They may go on without its plugins. */
export function findBorrowedRules(outline: Outline): number | undefined {
  return outline
    .find('module', '.', 'rules')
    .find((index) => !/^(push|unshift)$/.test(outline.at(index + 4)));
}
