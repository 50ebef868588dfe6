// Makes Elm's kernel call the page package's loader. Bodies differ between releases, so they are added to and never
// replaced. If one does not look as expected, nothing is split.
import type { AnyNode, CallExpression } from 'acorn';
import { linksOf, nameOf, walk, type Definition, type Program } from '../../program';
import { Rewrite } from '../rewrite';

/** What `--optimize` called the fields of the record that describes an app. */
export interface AppFields {
  init: string;
  update: string;
  subscriptions: string;
  /** Nothing if there are only workers. */
  view?: string;
}

/** False if the code is not as expected. */
type Patch = (rewrite: Rewrite) => boolean;

const INITIALIZE_PARAMETERS = 'flagDecoder,args,init,update,subscriptions,stepperBuilder';

function findAll<Type extends AnyNode['type']>(root: AnyNode, type: Type): (AnyNode & { type: Type })[] {
  const found: AnyNode[] = [];
  walk(root, (node) => {
    if (node.type === type) found.push(node);
  });
  return found.sort((a, b) => a.start - b.start) as (AnyNode & { type: Type })[];
}

function callsOf(root: AnyNode, name: string): CallExpression[] {
  return findAll(root, 'CallExpression').filter(({ callee }) => nameOf(callee) === name);
}

function fieldOf(node: AnyNode | null | undefined): string | undefined {
  return node?.type === 'MemberExpression' && nameOf(node.object) === 'impl'
    ? nameOf(node.property)
    : undefined;
}

function viewFieldIn(tree: AnyNode): string | undefined {
  return fieldOf(findAll(tree, 'VariableDeclarator').find(({ id }) => nameOf(id) === 'view')?.init);
}

/** `before` and `after` go around the node. They call `name` of the loader. */
function surround(
  rewrite: Rewrite,
  node: AnyNode | undefined,
  name: string,
  before: string,
  after: string,
): boolean {
  if (node) rewrite.replace(node.start, node.start, before).replace(node.end, node.end, after).mention(name);
  return node !== undefined;
}

function prepend(rewrite: Rewrite, parameters: string, name: string, statements: string): boolean {
  const [declaration] = findAll(rewrite.tree, 'FunctionDeclaration');
  if (declaration?.params.map(nameOf).join() !== parameters) return false;
  return surround(rewrite, declaration.body.body[0], name, statements, '');
}

const wrapApp: Patch = (rewrite) => {
  const [outer, inner] = findAll(rewrite.tree, 'FunctionDeclaration');
  const lastParameter = outer?.params.at(-1);
  const firstCommands = outer?.body.body.at(-2);
  if (!lastParameter || !firstCommands || nameOf(inner?.id) !== 'sendToApp') return false;
  if (!/^_Platform_\w+Effects\(/.test(rewrite.original.code.slice(firstCommands.start))) return false;
  rewrite.replace(lastParameter.end, lastParameter.end, ', view');
  const wrapping = `var app = _Lazy_app(init, update, subscriptions, sendToApp, view);
	init = app.init; update = app.update; subscriptions = app.subscriptions; sendToApp = app.send;
	`;
  return (
    prepend(rewrite, INITIALIZE_PARAMETERS, '_Lazy_app', wrapping) &&
    surround(rewrite, firstCommands, '_Lazy_inOneTurn', '_Lazy_inOneTurn(function () { ', ' });')
  );
};

const passView: Patch = (rewrite) => {
  const [call] = callsOf(rewrite.tree, '_Platform_initialize');
  const view = viewFieldIn(rewrite.tree);
  if (!view || call?.arguments.length !== 6) return false;
  rewrite.replace(call.end - 1, call.end - 1, `, impl.${view}`);
  return true;
};

const holdPortValues: Patch = (rewrite) => {
  const delivery = findAll(rewrite.tree, 'ForStatement').find(
    (loop) => callsOf(loop, 'sendToApp').length > 0,
  );
  return surround(
    rewrite,
    delivery,
    '_Lazy_fromPort',
    '_Lazy_fromPort(sendToApp, function (sendToApp) { ',
    ' });',
  );
};

const keepFirstUrl: Patch = (rewrite) => {
  const [callOfInit] = callsOf(rewrite.tree, 'A3');
  const url = callOfInit && callsOf(callOfInit, '_Browser_getUrl')[0];
  return surround(rewrite, url, '_Lazy_firstUrl', '_Lazy_firstUrl(', ')');
};

const PATCHES = new Map<string, Patch>([
  ['_Platform_initialize', wrapApp],
  ['_Platform_setupIncomingPort', holdPortValues],
  ['_Scheduler_enqueue', (rewrite) => prepend(rewrite, 'proc', '_Lazy_enter', '_Lazy_enter(); ')],
  ['_Browser_element', passView],
  ['_Browser_document', passView],
  ['_Browser_application', keepFirstUrl],
  [
    '_Browser_makeAnimator',
    (rewrite) => prepend(rewrite, 'model,draw', '_Lazy_drawing', 'draw = _Lazy_drawing(draw); '),
  ],
]);

function findAppFields(program: Program): AppFields | undefined {
  const treeOf = (name: string): AnyNode | undefined => {
    const definition = linksOf(program).constant(name);
    return definition && new Rewrite(definition).tree;
  };
  const [worker, element] = [treeOf('_Platform_worker'), treeOf('_Browser_element')];
  const call = worker && callsOf(worker, '_Platform_initialize')[0];
  const [init, update, subscriptions] = call?.arguments.slice(2).map(fieldOf) ?? [];
  if (!init || !update || !subscriptions) return undefined;
  return { init, update, subscriptions, view: element && viewFieldIn(element) };
}

export interface PatchedKernel {
  fields: AppFields;
  /** What takes the place of each definition. */
  patched: Map<Definition, Definition>;
}

/** Nothing for a kernel that we do not know. */
export function patchKernel(program: Program): PatchedKernel | undefined {
  const patched = new Map<Definition, Definition>();
  for (const [name, patch] of PATCHES) {
    const definition = linksOf(program).constant(name);
    if (!definition && name.startsWith('_Browser_')) continue;
    const rewrite = definition && new Rewrite(definition);
    if (!rewrite || !patch(rewrite)) return undefined;
    patched.set(definition, rewrite.result());
  }
  const fields = findAppFields(program);
  return fields && { fields, patched };
}
