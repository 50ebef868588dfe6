// Tells why lazy code is loaded earlier than its author may expect.
import { getOrAdd, listed, placeOf, sortedUnique, type ModuleName, type Problem } from '../../base';
import { placesOfValue, type Options } from '../../source';
import type { Job } from '../../compile';
import { ownFileOf, type Definition } from '../../program';
import { lazyBehind } from './flow/analyse';
import { modulesBehind, type LazyModuleOf } from './modules-behind';
import type { LazySplit } from './split';

const MAX_NAMES = 5;

function qualifiedNameOf({ origin }: Definition): string {
  return `${origin?.module}.${origin?.name}`;
}

function warningAt({ origin }: Definition, job: Job, message: string, hint: string): Problem {
  return {
    tag: 'lazy',
    message,
    places: placesOfValue(ownFileOf(job, origin), origin?.name ?? ''),
    hints: [hint],
  };
}

export function notSplit({ postprocess, lazy = [] }: Options, job: Job): Problem {
  let reason = `parcel-elm does not know the kernel that this compiler and these packages give`;
  if (job.mode === 'debug') reason = 'the debugger calls update and view where they cannot wait';
  if (postprocess) reason = 'code that has been through "postprocess" could call anything at any time';
  const places = lazy.slice(0, 1).map(({ at }) => placeOf(at));
  return { tag: 'lazy', message: `No module is loaded lazily, since ${reason}.`, places };
}

/** A warning, and the lazy modules that it is about. */
export interface LazyWarning {
  problem: Problem;
  modules: ModuleName[];
}

function heldInShell({ held, shell }: LazySplit, job: Job, lazyModuleOf: LazyModuleOf): LazyWarning[] {
  const stillLazy = new Set([...shell.entries].map(lazyModuleOf));
  const byHolder = new Map<string, { holder: Definition; modules: Set<ModuleName> }>();
  for (const [definition, holder] of held) {
    const module = lazyModuleOf(definition);
    if (module)
      getOrAdd(byHolder, qualifiedNameOf(holder), () => ({ holder, modules: new Set() })).modules.add(module);
  }
  return [...byHolder.values()].map(({ holder, modules }) => {
    const names = sortedUnique(modules).map((each) => (stillLazy.has(each) ? `part of ${each}` : each));
    const message = `${qualifiedNameOf(holder)} holds ${listed(names, MAX_NAMES)} in the first load, since it is computed before the app starts.`;
    const hint = 'Use lazy modules inside the functions init, update, view and subscriptions.';
    return { problem: warningAt(holder, job, message, hint), modules: [...modules] };
  });
}

function loadedTogether(
  { shell, guards, deferred }: LazySplit,
  job: Job,
  lazyModuleOf: LazyModuleOf,
): LazyWarning[] {
  const warnings = new Map<string, LazyWarning>();
  const warn = (definition: Definition, needs: Definition[], reason: string, hint: string): void => {
    const modules = modulesBehind(needs, shell.links, lazyModuleOf);
    const message = `${qualifiedNameOf(definition)} loads ${listed(modules, MAX_NAMES)} all at once, since ${reason}.`;
    if (modules.length > 1)
      warnings.set(qualifiedNameOf(definition), {
        problem: warningAt(definition, job, message, hint),
        modules,
      });
  };
  for (const constant of deferred) {
    if (shell.entries.has(constant))
      warn(
        constant,
        [constant],
        'it is a constant that uses them',
        'Make it a function that picks a module with "case".',
      );
  }
  for (const { definition, node } of guards) {
    if (!shell.definitions.has(definition)) continue;
    const reason = 'it hands on a function that can use them, and that may be called where it cannot wait';
    const hint = 'Pick the module first, as in "case page of Home model -> Html.Lazy.lazy Home.view model".';
    warn(definition, lazyBehind(shell, node), reason, hint);
  }
  return [...warnings.values()];
}

export function warningsOf(split: LazySplit, job: Job, lazyModuleOf: LazyModuleOf): LazyWarning[] {
  return [...heldInShell(split, job, lazyModuleOf), ...loadedTogether(split, job, lazyModuleOf)];
}

/** `users` has a definition that needs each module. A module that an earlier warning is about gets no second one. */
export function gainingNothing(
  users: Map<ModuleName, Definition>,
  earlier: LazyWarning[],
  job: Job,
): Problem[] {
  const explained = new Set(earlier.flatMap(({ modules }) => modules));
  const byUser = new Map<string, { user: Definition; modules: ModuleName[] }>();
  for (const [module, user] of users) {
    if (!explained.has(module))
      getOrAdd(byUser, qualifiedNameOf(user), () => ({ user, modules: [] })).modules.push(module);
  }
  return [...byUser.values()].map(({ user, modules }) => {
    const [gains, it] = modules.length === 1 ? ['gains', 'it'] : ['gain', 'them'];
    const message = `${listed(modules.sort(), MAX_NAMES)} ${gains} nothing from being lazy, since every visit needs ${it} for its first view. ${qualifiedNameOf(user)} uses ${it}.`;
    return warningAt(user, job, message, `Leave ${it} out of "lazy" in package.json.`);
  });
}
