// Finds the modules that a visit runs, by watching their values.
import { ok, type GeneratedName, type ModuleName, type Result } from '../../base';
import { startsUppercase } from '../../source';
import { ownFileOf, type Main } from '../../program';
import type { Subject } from '../subject';
import { visit } from './visit';

type ElmFunction = (argument: unknown) => unknown;
type Update = (message: unknown) => ElmFunction;
type Initialize = (...args: [unknown, unknown, unknown, Update, ElmFunction, ...unknown[]]) => unknown;

/** A value is used when it is called, or if it is no function, when it is read. */
function watch(variables: object, name: GeneratedName, noteUse: () => void): void {
  let value: unknown;
  const get = (): unknown => {
    if (typeof value !== 'function') noteUse();
    return value;
  };
  const set = (given: unknown): void => {
    const call: ElmFunction = (argument) => {
      noteUse();
      return (given as ElmFunction)(argument);
    };
    value = typeof given === 'function' ? call : given;
  };
  Object.defineProperty(variables, name, { get, set });
}

/** What `update` calls before it looks at its message is needed by the first message, whichever that is. */
function callWithAnyMessage(update: Update, model: unknown): void {
  const { proxy: unreadable, revoke } = Proxy.revocable({}, {});
  revoke();
  try {
    update(unreadable)(model);
  } catch {
    // It has looked.
  }
}

function tryingUpdate(initialize: Initialize): Initialize {
  return (decoder, args, init, update, subscriptions, ...rest) => {
    const withModel: ElmFunction = (model) => {
      callWithAnyMessage(update, model);
      return subscriptions(model);
    };
    return initialize(decoder, args, init, update, withModel, ...rest);
  };
}

/** Of the project's own. What constants use as the code loads does not count, since the planner may put that off. */
export function modulesUsedAt(
  path: string,
  { program, compiled }: Subject,
  mains: Main[],
): Result<Set<ModuleName>> {
  const used = new Set<ModuleName>();
  const variables = Object.create(null) as object;
  const watched = new Map<GeneratedName, ModuleName>();
  for (const { names, origin } of program.definitions) {
    // Constructors are never lazy.
    if (!origin || !ownFileOf(compiled.job, origin) || startsUppercase(origin.name)) continue;
    for (const name of names) watched.set(name, origin.module);
  }
  let latest = used;
  for (const [name, module] of watched) watch(variables, name, () => latest.add(module));
  const visited = visit(program, mains, path, {
    variables,
    wrappers: { _Platform_initialize: tryingUpdate },
    onLoading: (isLoading) => (latest = isLoading ? new Set() : used),
  });
  return visited.ok ? ok(used) : visited;
}
