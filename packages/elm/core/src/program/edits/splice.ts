// Without --optimize, a definition's code does not depend on who uses it. So that of an excerpt fits into any Program.
import { getOrAdd, type ModuleName } from '../../base';
import { inImportOrder } from '../../source';
import type { FullName, Job, Lack } from '../../compile';
import type { Definition } from '../definition';
import { generatedName, originOf, packagePrefix } from '../generated-names';
import { linksOf } from '../links';
import { withDefinitions, type Program } from '../program';
import { withDebuggerTypes } from './debugger-types';

function isKernel({ origin, role }: Definition): boolean {
  return !origin && role.kind !== 'manager';
}

function isTopLevel(name: string): boolean {
  return /^_[A-Z]/.test(name) || originOf(name) !== undefined;
}

function generatedNameOf(full: FullName): string {
  return generatedName(full.package, full.module, full.name);
}

export class Splice implements Lack {
  readonly wanted: FullName[];
  readonly #ownPrefix: string;
  /** Those that start the mains. They stay, since their flags do. */
  readonly #inits: Definition[];
  /** All the others, but for those of modules that have new code or are no longer imported. */
  readonly #kept: Definition[] = [];
  readonly #replacedNames = new Set<string>();

  constructor(
    readonly before: Program,
    readonly job: Job,
    withNewCode: Set<ModuleName>,
  ) {
    this.#ownPrefix = packagePrefix(job.project.packageName);
    this.#inits = before.mains.flatMap(({ init }) => linksOf(before).declarersOf(init));
    for (const definition of before.definitions) {
      const module = this.#ownModuleOf(definition);
      if (this.#inits.includes(definition)) continue;
      if (module === undefined) this.#kept.push(definition);
      else if (withNewCode.has(module)) for (const name of definition.names) this.#replacedNames.add(name);
      else if (job.graph.modules.has(module)) this.#kept.push(definition);
    }
    this.wanted = this.#findWanted();
  }

  has(name: FullName): boolean {
    return this.#keeps(generatedNameOf(name));
  }

  /** Nothing if the new code needs what is not there, which can only be a module of the kernel. */
  apply(printed: Definition[], debuggerTypes: Map<ModuleName, string>): Program | undefined {
    const added = printed.filter((each) => !isKernel(each) && this.#isNew(each));
    const inits = this.#inits.map((init) =>
      withDebuggerTypes(init, debuggerTypes.get(init.origin?.module ?? '')),
    );
    if (!inits.every((init) => init !== undefined)) return undefined;
    const joined = { ...this.before, definitions: this.#inOrder([...this.#kept, ...added, ...inits]) };

    const links = linksOf(joined);
    const reaches = [
      ...joined.mains.map((main) => links.reachedFromMain(main)),
      links.reachedFrom(joined.definitions.filter(isKernel)),
    ];
    const isReached = (definition: Definition): boolean => reaches.some((reach) => reach.has(definition));
    const isMissing = (name: string): boolean => links.declarersOf(name).length === 0 && isTopLevel(name);
    if (added.some((each) => isReached(each) && each.references.some(isMissing))) return undefined;
    if (this.wanted.map(generatedNameOf).some(isMissing)) return undefined;
    return withDefinitions(joined, joined.definitions.filter(isReached));
  }

  #findWanted(): FullName[] {
    const used = new Set<string>();
    for (const { references } of [...this.#kept, ...this.#inits])
      for (const name of references) if (this.#replacedNames.has(name)) used.add(name);
    const origins = [...used].flatMap((name) => originOf(name) ?? []);
    return origins.map(({ module, name }) => ({ package: this.job.project.packageName, module, name }));
  }

  #ownModuleOf({ origin }: Definition): ModuleName | undefined {
    return origin?.packagePrefix === this.#ownPrefix ? origin.module : undefined;
  }

  #keeps(name: string): boolean {
    return !this.#replacedNames.has(name) && linksOf(this.before).declarersOf(name).length > 0;
  }

  /** Elm prints an effect manager with both of its leaves, of which the Program may have one. */
  #isNew({ names, role }: Definition): boolean {
    if (role.kind === 'manager') return !linksOf(this.before).hasManager(role.home);
    return !names.some((name) => this.#keeps(name));
  }

  /** Puts the packages first, then the app's modules in import order. Within each, old code never needs new code. */
  #inOrder(oldThenNew: Definition[]): Definition[] {
    const byModule = new Map<ModuleName | undefined, Definition[]>();
    for (const definition of oldThenNew)
      getOrAdd(byModule, this.#ownModuleOf(definition), () => []).push(definition);
    const ordered = byModule.get(undefined) ?? [];
    for (const module of inImportOrder(this.job.graph)) ordered.push(...(byModule.get(module) ?? []));
    return ordered;
  }
}
