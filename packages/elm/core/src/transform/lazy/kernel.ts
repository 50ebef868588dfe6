// Makes Elm's kernel call the page package's loader. Bodies differ between releases, so they are added to and never
// replaced. If one does not look as expected, nothing is split.
import type { AnyNode } from 'acorn';
import { getOrAdd } from '../../base';
import { linksOf, nameOf, type Definition, type Program } from '../../program';
import { Rewrite } from '../rewrite';
import { callsOf, findAll, surround, type Patch } from '../patching';
import { valuePatchesFor } from './value-patches';

/** What `--optimize` called the fields of the record that describes an app. */
export interface AppFields {
  init: string;
  update: string;
  subscriptions: string;
  /** Nothing if there are only workers. */
  view?: string;
}

const INITIALIZE_PARAMETERS = 'flagDecoder,args,init,update,subscriptions,stepperBuilder';

function fieldOf(node: AnyNode | null | undefined): string | undefined {
  return node?.type === 'MemberExpression' && nameOf(node.object) === 'impl'
    ? nameOf(node.property)
    : undefined;
}

function viewFieldIn(tree: AnyNode): string | undefined {
  return fieldOf(findAll(tree, 'VariableDeclarator').find(({ id }) => nameOf(id) === 'view')?.init);
}

function prepend(rewrite: Rewrite, parameters: string, name: string, statements: string): boolean {
  const [declaration] = findAll(rewrite.tree, 'FunctionDeclaration');
  if (declaration?.params.map(nameOf).join() !== parameters) return false;
  return surround(rewrite, declaration.body.body[0], name, statements, '');
}

/** Lamdera has this statement in an `if`, since JavaScript can give it a model to start from. */
function runsEffects(statement: AnyNode): boolean {
  if (statement.type !== 'ExpressionStatement' && statement.type !== 'IfStatement') return false;
  return ['_Platform_enqueueEffects', '_Platform_dispatchEffects'].some(
    (name) => callsOf(statement, name).length > 0,
  );
}

const wrapApp: Patch = (rewrite) => {
  const [outer, inner] = findAll(rewrite.tree, 'FunctionDeclaration');
  const lastParameter = outer?.params.at(-1);
  const [firstCommands, ...others] = outer?.body.body.filter(runsEffects) ?? [];
  if (!lastParameter || !firstCommands || others.length > 0 || nameOf(inner?.id) !== 'sendToApp')
    return false;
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
  const rewrites = new Map<Definition, Rewrite>();
  for (const [name, patch] of [...PATCHES, ...valuePatchesFor(program)]) {
    const definition = linksOf(program).constant(name);
    if (!definition && /^_(Browser|VirtualDom)_/.test(name)) continue;
    if (!definition || !patch(getOrAdd(rewrites, definition, () => new Rewrite(definition))))
      return undefined;
  }
  const patched = new Map([...rewrites].map(([definition, rewrite]) => [definition, rewrite.result()]));
  const fields = findAppFields(program);
  return fields && { fields, patched };
}
