// Puts the page package's renderer in place of elm/virtual-dom's, where that is exactly the one that we know.
import { readFileSync } from 'node:fs';
import type { GeneratedName } from '../../base';
import {
  defineAll,
  isFunction,
  isFunctionDeclaration,
  Links,
  linksOf,
  walk,
  type Definition,
  type Program,
} from '../../program';
import { digestOf } from '../optimize/replacements/fingerprint';
import { Rewrite } from '../rewrite';
import { withDeferredNodes } from './equality';

/** That of elm/virtual-dom 1.0.2 to 1.0.5. renderer.quick.test.ts shows one that is missing. */
export const KNOWN_RENDERERS = ['e91ecb510898'];

/** These stay as they are, and differ between releases or name the fields of records. */
const NOT_FINGERPRINTED = /^_VirtualDom_(RE_|no[A-Z]|makeCallback$|mapEventRecord$)/;

/** What Markdown and WebGL use. Kernel code that uses more may look into nodes, as elm-test's does. */
const FOR_OTHER_KERNELS = ['_VirtualDom_custom', '_VirtualDom_doc'];

const COUNT_JSON_USE = '_View_jsonUses++;';

/** The statement that each of these functions gets before its first one. */
const HOOKS: Record<GeneratedName, string> = {
  _Browser_makeAnimator: 'draw = _View_drawing(draw);',
  _Json_run: COUNT_JSON_USE,
  _Json_encode: COUNT_JSON_USE,
  _Json_emptyArray: COUNT_JSON_USE,
  _Json_emptyObject: COUNT_JSON_USE,
};

/** These run for each element, and may be left with one caller. */
const BUSIEST = ['_VirtualDom_organizeFacts', '_View_domChildAt'];

/** Also by way of others. */
function callsItself(definition: Definition, links: Links): boolean {
  const [name = ''] = definition.names;
  const others = definition.references.filter((each) => each !== name);
  const isDirect = definition.code.split(`${name}(`).length > 2;
  return isFunctionDeclaration(definition) && (isDirect || links.reachedFromNames(others).has(definition));
}

/** A minifier would move the function to its one caller, where it is then made anew for each call. */
function pinned({ names: [name = ''], code }: Definition): Definition[] {
  return defineAll(`var ${name} = Object(${code});`);
}

let renderer: Definition[] | undefined;

function readRenderer(): Definition[] {
  if (renderer) return renderer;
  const definitions = defineAll(readFileSync(require.resolve('@elm-parcel/page/dist/views.js'), 'utf8'));
  const links = new Links(definitions);
  const needsPin = (each: Definition): boolean =>
    BUSIEST.includes(each.names.join()) || callsItself(each, links);
  return (renderer = definitions.flatMap((each) => (needsPin(each) ? pinned(each) : each)));
}

function isOfRenderer(name: string): boolean {
  return name.startsWith('_VirtualDom_');
}

export function fingerprintOfRenderer({ definitions }: Program): string {
  return digestOf(
    definitions.filter(({ names: [name = ''] }) => isOfRenderer(name) && !NOT_FINGERPRINTED.test(name)),
  );
}

function mayLookIntoNodes({ names: [name = ''], origin, references }: Definition): boolean {
  if (origin || name === '' || /^_(VirtualDom|Browser)_/.test(name)) return false;
  const usesMore = references.some((each) => isOfRenderer(each) && !FOR_OTHER_KERNELS.includes(each));
  return usesMore || name.startsWith('_HtmlAsJson_');
}

/** Give it the compiler's own output. */
export function hasKnownRenderer(program: Program): boolean {
  const links = linksOf(program);
  const drawsAsExpected = /^function _Browser_makeAnimator\(model, draw\)/.test(
    links.constant('_Browser_makeAnimator')?.code ?? '',
  );
  return (
    drawsAsExpected &&
    Object.keys(HOOKS).every((name) => links.constant(name)) &&
    KNOWN_RENDERERS.includes(fingerprintOfRenderer(program)) &&
    !program.definitions.some(mayLookIntoNodes)
  );
}

function withHook(definition: Definition): Definition {
  const hook = HOOKS[definition.names.join()];
  if (!hook) return definition;
  const rewrite = new Rewrite(definition);
  let start = 0;
  walk(rewrite.tree, (node) => {
    const body = isFunction(node) && 'body' in node ? node.body : undefined;
    if (body && 'type' in body && body.type === 'BlockStatement') start = body.body[0]?.start ?? 0;
    return !body;
  });
  const [hooked] = defineAll(rewrite.replace(start, start, `${hook} `).result().code);
  return hooked ?? definition;
}

/** `==` must have its replacement already. Pruning drops what only Elm's renderer used. */
export function withOwnRenderer(program: Program): Program {
  const own = readRenderer();
  const replaced = new Set(own.flatMap(({ names }) => names));
  const definitions = program.definitions.flatMap((definition) => {
    const [name = ''] = definition.names;
    // This is the first of Elm's that is called as the code loads.
    if (name === '_VirtualDom_nodeNS') return own;
    if (name === '_Utils_eq$help') return [withDeferredNodes(definition)];
    return replaced.has(name) ? [] : [withHook(definition)];
  });
  return { ...program, definitions };
}
