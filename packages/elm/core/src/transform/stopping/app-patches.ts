// Gives `stop` to what `init` returns, and tells it of the view and the listeners. See the page package's `stopping`.
import type { AnyNode } from 'acorn';
import { nameOf, stringOf } from '../../program';
import { callsOf, findAll, surround, type Patch } from '../patching';
import type { Rewrite } from '../rewrite';
import { append, isPlainFunction, startWith } from './additions';

const ELMS_RESULT = 'ports ? { ports: ports } : {}';

/** Adds to what the definition's function returns. A "postprocess" script's own `stop` is left alone. */
function returnStop(rewrite: Rewrite, app: string): boolean {
  const statement = findAll(rewrite.tree, 'BlockStatement')[0]?.body.at(-1);
  if (statement?.type !== 'ReturnStatement' || !statement.argument) return false;
  const fields = [
    ...findAll(rewrite.tree, 'Property').map(({ key }) => key),
    ...findAll(rewrite.tree, 'MemberExpression').map(({ property }) => property),
  ];
  if (fields.some((field) => (nameOf(field) ?? stringOf(field)) === 'stop')) return false;

  const result = rewrite.textOf(statement.argument);
  // Elm's kernel is done with that variable, and a new one would cost bytes.
  const name = result === ELMS_RESULT ? 'ports' : 'handle';
  const stop = `function () { _Stop_end(${app}); return args && args.node; }`;
  rewrite.replace(
    statement.start,
    statement.end,
    `var ${name} = (${result}); ${name}.stop = ${stop}; return ${name};`,
  );
  return true;
}

const stopProgram: Patch = (rewrite) => {
  const send = findAll(rewrite.tree, 'FunctionDeclaration').find(({ id }) => nameOf(id) === 'sendToApp');
  return startWith(rewrite, send, 'if (sendToApp.$) return;') && returnStop(rewrite, 'sendToApp');
};

/** The expressions that can give the view. The kernel hands it to `replaceChild`, and a take-over gives it itself. */
function viewsIn(rewrite: Rewrite, placing: AnyNode): AnyNode[] {
  if (placing.type === 'LogicalExpression')
    return [placing.left, placing.right].flatMap((side) => viewsIn(rewrite, side));
  if (placing.type !== 'CallExpression') return [];
  const isKernels = rewrite.textOf(placing.callee) === 'node.parentNode.replaceChild';
  return isKernels ? placing.arguments.slice(0, 1) : [placing];
}

/** The statement before the `return` puts the view in the place of `node`. */
const stopStaticHtml: Patch = (rewrite) => {
  const statement = findAll(rewrite.tree, 'BlockStatement')[0]?.body.at(-2);
  const views = statement?.type === 'ExpressionStatement' ? viewsIn(rewrite, statement.expression) : [];
  if (!statement || views.length === 0) return false;
  rewrite.replace(
    statement.start,
    statement.start,
    'var app = function () {}; _Stop_drawing(app, node, function () { var root; ',
  );
  for (const view of views) surround(rewrite, view, '_Stop_drawing', '(root = ', ')');
  return append(rewrite, statement, '; return root; })();') && returnStop(rewrite, 'app');
};

const stopDrawing: Patch = (rewrite) => {
  const draw = callsOf(rewrite.tree, '_Browser_makeAnimator')[0]?.arguments[1];
  if (!isPlainFunction(draw)) return false;
  // Until the first draw, this variable holds the mount node.
  const root = nameOf(findAll(draw, 'AssignmentExpression').find(assignsRoot)?.left);
  if (!root) return false;
  for (const early of findAll(draw, 'ReturnStatement'))
    if (!early.argument) rewrite.replace(early.start, early.end, `return ${root};`);
  rewrite.replace(draw.end - 1, draw.end - 1, `; return ${root}; `);
  return surround(rewrite, draw, '_Stop_drawing', `_Stop_drawing(sendToApp, ${root}, `, ')');
};

function assignsRoot({ left }: { left: AnyNode }): boolean {
  return ['domNode', 'bodyNode'].includes(nameOf(left) ?? '');
}

const stopDebugger: Patch = (rewrite) => {
  const [animator] = callsOf(rewrite.tree, '_Browser_makeAnimator');
  const start = findAll(rewrite.tree, 'ReturnStatement').find(({ argument }) => argument === animator);
  const declared = findAll(rewrite.tree, 'VariableDeclarator').map(({ id }) => nameOf(id));
  // With a whole document, the debugger's corner is part of the view.
  const removeCorner = declared.includes('cornerNode') ? 'cornerNode.remove();' : '';
  const clear = `_Debugger_updateBlocker(currBlocker, $elm$browser$Debugger$Overlay$BlockNone); ${removeCorner}`;
  const before = `_Stop_debugger(sendToApp, initialModel.popout, function () { ${clear} }); `;
  const setup = findAll(rewrite.tree, 'CallExpression').find(
    ({ callee }) => rewrite.textOf(callee) === 'impl.setup',
  );
  surround(rewrite, setup?.arguments[0], '_Stop_through', '_Stop_through(sendToApp, ', ')');
  return (
    declared.includes('currBlocker') &&
    surround(rewrite, start, '_Stop_debugger', before, '') &&
    stopDrawing(rewrite)
  );
};

const stopFollowingUrl: Patch = (rewrite) => {
  const listening = findAll(rewrite.tree, 'CallExpression').find(
    (call) => stringOf(call.arguments[0]) === 'popstate' && nameOf(call.arguments[1]) === 'key',
  );
  const ending = "sendToApp.a = function () { return _Browser_window.removeEventListener('popstate', key); }";
  return append(rewrite, listening, `, ${ending}`);
};

export const APP_PATCHES: Record<string, Patch> = {
  _Platform_initialize: stopProgram,
  _VirtualDom_init: stopStaticHtml,
  _Browser_element: stopDrawing,
  _Browser_document: stopDrawing,
  _Browser_application: stopFollowingUrl,
  _Debugger_element: stopDebugger,
  _Debugger_document: stopDebugger,
};
