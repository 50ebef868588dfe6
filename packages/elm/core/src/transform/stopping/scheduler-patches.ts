// Each process of the scheduler belongs to the app that it works for. The app notes how to end the task that a process
// waits on, and the processes of a stopped app take no more steps. The page package's `stopping/app.ts` has the fields.
import type { AnyNode } from 'acorn';
import { isFunction, nameOf } from '../../program';
import { callsOf, findAll, type Patch } from '../patching';
import type { Rewrite } from '../rewrite';
import { addArgument, addParameter, append, startWith } from './additions';

/** The app is in the field `a`, which we add. `e` is the id of the process. */
const APP = 'proc.a';
const ENDING = `${APP}[proc.e]`;

const giveOwner: Patch = (rewrite) => {
  const [process] = findAll(rewrite.tree, 'ObjectExpression');
  const fields = process?.properties ?? [];
  const texts = fields.map((field) => rewrite.textOf(field));
  // A listener or a timer also spawns processes. They only pass a message on, so they need no app.
  return (
    texts.some((text) => /^e: ?_Scheduler_guid\+\+$/.test(text)) &&
    !texts.some((text) => text.startsWith('a:')) &&
    addParameter(rewrite, findAll(rewrite.tree, 'FunctionDeclaration')[0], 'task', 'app') &&
    append(rewrite, fields.at(-1), ', a: app || {}')
  );
};

const ownManagers: Patch = (rewrite) =>
  addArgument(rewrite, callsOf(rewrite.tree, '_Scheduler_rawSpawn')[0], 'sendToApp');

function bindingIn(rewrite: Rewrite): AnyNode | undefined {
  return callsOf(rewrite.tree, '_Scheduler_binding')[0]?.arguments[0];
}

const ownSpawned: Patch = (rewrite) =>
  addParameter(rewrite, bindingIn(rewrite), 'callback', 'app') &&
  addArgument(rewrite, callsOf(rewrite.tree, '_Scheduler_rawSpawn')[0], 'app');

const forgetKilled: Patch = (rewrite) => startWith(rewrite, bindingIn(rewrite), `delete ${ENDING};`);

const noteEndings: Patch = (rewrite) => {
  const [loop] = findAll(rewrite.tree, 'WhileStatement');
  const start = findAll(rewrite.tree, 'AssignmentExpression').find(
    ({ right }) => right.type === 'CallExpression' && right.arguments.some(isFunction),
  );
  if (start?.right.type !== 'CallExpression') return false;
  if (nameOf(findAll(rewrite.tree, 'FunctionDeclaration')[0]?.params[0]) !== 'proc') return false;
  // What the task gives is the function that kills it. The kernel returns next, so its variable is free for that.
  rewrite.replace(start.start, start.start, 'var rootTag; (rootTag = ');
  return (
    append(rewrite, loop?.test, ` && !${APP}.$`) &&
    startWith(rewrite, start.right.arguments[0], `delete ${ENDING};`) &&
    addArgument(rewrite, start.right, APP) &&
    append(rewrite, start, `) && (${ENDING} = rootTag)`) &&
    findAll(rewrite.tree, 'BlockStatement').some(({ body }) =>
      body.some((statement) => statement.type === 'ExpressionStatement' && statement.expression === start),
    )
  );
};

/** A handler may stop the app while later values for the same port are waiting. */
const endPortCommands: Patch = (rewrite) =>
  addParameter(rewrite, findAll(rewrite.tree, 'FunctionDeclaration')[0], 'name', 'sendToApp') &&
  append(rewrite, findAll(rewrite.tree, 'ForStatement')[0]?.test, ' && !sendToApp.$');

export const SCHEDULER_PATCHES: Record<string, Patch> = {
  _Scheduler_rawSpawn: giveOwner,
  _Scheduler_spawn: ownSpawned,
  _Scheduler_kill: forgetKilled,
  _Scheduler_step: noteEndings,
  _Platform_instantiateManager: ownManagers,
  _Platform_setupOutgoingPort: endPortCommands,
};
