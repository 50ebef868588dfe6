import { getOrAdd, memoByIdentity, type GeneratedName } from '../base';
import type { Definition } from './definition';
import { isCompilerName } from './generated-names';
import type { Main, Program } from './program';

const NONE: readonly Definition[] = [];

/** Which definitions need which. */
export class Links {
  readonly #declarers = new Map<GeneratedName, Definition[]>();
  readonly #assigners = new Map<GeneratedName, Definition[]>();
  readonly #managers = new Map<string, Definition[]>();
  readonly #reachedByMain = new Map<GeneratedName, Set<Definition>>();
  /** Statements with an effect that no name stands for, such as those that a postprocessor adds. */
  readonly effects: Definition[] = [];

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      for (const name of definition.names) getOrAdd(this.#declarers, name, () => []).push(definition);
    }
    for (const definition of definitions) {
      const { role } = definition;
      const assigned = definition.assigns.filter((name) => this.#declarers.has(name));
      for (const name of assigned) getOrAdd(this.#assigners, name, () => []).push(definition);
      if (role.kind === 'manager') getOrAdd(this.#managers, role.home, () => []).push(definition);
      else if (isForEffect(definition, assigned)) this.effects.push(definition);
    }
  }

  declarersOf(name: string): readonly Definition[] {
    return this.#declarers.get(name) ?? NONE;
  }

  hasManager(home: string): boolean {
    return this.#managers.has(home);
  }

  /** The definition of the name, if there is just one and nothing assigns to the name. */
  constant(name: string): Definition | undefined {
    const declarers = this.declarersOf(name);
    return declarers.length === 1 && !this.#assigners.has(name) ? declarers[0] : undefined;
  }

  /** Whether the name's value changes after it is declared. */
  isVariable(name: string): boolean {
    return this.#declarers.has(name) && !this.constant(name);
  }

  forEachNeed(definition: Definition, visit: (needed: Definition) => void): void {
    for (const name of definition.references) for (const declarer of this.declarersOf(name)) visit(declarer);
    for (const name of definition.names) {
      // A variable needs the statements that assign to it as the code loads. A kernel function that assigns to
      // it is needed only by its own callers.
      for (const assigner of this.#assigners.get(name) ?? NONE) {
        if (assigner.names.length === 0 || assigner.origin) visit(assigner);
      }
    }
    if (definition.role.kind === 'leaf') this.#managers.get(definition.role.home)?.forEach(visit);
  }

  reachedFrom(roots: Iterable<Definition>): Set<Definition> {
    const reached = new Set(roots);
    const add = (needed: Definition): void => {
      reached.add(needed);
    };
    // The loop also visits what it adds to the set.
    for (const definition of reached) this.forEachNeed(definition, add);
    return reached;
  }

  /** What a main needs. The answer is remembered. */
  reachedFromMain(main: Main): ReadonlySet<Definition> {
    return getOrAdd(this.#reachedByMain, main.init, () => this.reachedFromNames([main.init]));
  }

  /** Whether the main needs a definition of that name. */
  mainReaches(main: Main, name: GeneratedName): boolean {
    return this.declarersOf(name).some((declarer) => this.reachedFromMain(main).has(declarer));
  }

  reachedFromNames(names: GeneratedName[]): Set<Definition> {
    return this.reachedFrom(names.flatMap((name) => this.declarersOf(name)));
  }
}

/** Whether a statement may matter although nothing mentions it. `assigned` are the top-level names that it sets. */
function isForEffect({ names, code, origin }: Definition, assigned: string[]): boolean {
  if (names.length === 0) return assigned.length === 0;
  // A postprocessor may declare a variable just for the call that computes it.
  const isFromCompiler = origin !== undefined || names.some(isCompilerName);
  return !isFromCompiler && !code.startsWith('function') && code.includes('(');
}

export const linksOf = memoByIdentity((program: Program): Links => new Links(program.definitions));
