// Without --optimize, a definition's code does not depend on who uses it. So that of a probe fits into any Program.
import { getOrAdd, type ModuleName } from '../../base';
import { inImportOrder } from '../../source';
import type { Job } from '../../compile';
import type { Definition } from '../definition';
import { originOf, packagePrefix } from '../generated-names';
import { linksOf } from '../links';
import { withDefinitions, type Program } from '../program';

function isKernel({ origin, role }: Definition): boolean {
  return !origin && role.kind !== 'manager';
}

export class Splice {
  readonly #ownPrefix: string;
  /** All but the definitions of the edited modules. */
  readonly #untouched: Definition[] = [];
  readonly #replacedNames = new Set<string>();

  constructor(
    readonly before: Program,
    readonly job: Job,
    readonly edited: Set<ModuleName>,
  ) {
    this.#ownPrefix = packagePrefix(job.project.packageName);
    for (const definition of before.definitions) {
      if (!this.#isEdited(definition)) this.#untouched.push(definition);
      else for (const name of definition.names) this.#replacedNames.add(name);
    }
  }

  /** For each edited module, the values that other modules use. The probe has to name them. */
  wantedValues(): Map<ModuleName, string[]> {
    const used = new Set<string>();
    for (const { references } of this.#untouched)
      for (const name of references) if (this.#replacedNames.has(name)) used.add(name);
    const origins = [...used].sort().flatMap((name) => originOf(name) ?? []);
    const valuesOf = (module: ModuleName): string[] =>
      origins.filter((origin) => origin.module === module).map(({ name }) => name);
    return new Map([...this.edited].map((module) => [module, valuesOf(module)]));
  }

  /** Nothing if the edit needs a module of the kernel that was not there. Only the compiler can put those in order. */
  apply(probe: Program): Program | undefined {
    const probeLinks = linksOf(probe);
    const needed = probeLinks.reachedFrom(probe.definitions.filter((each) => this.#isEdited(each)));
    const added = probe.definitions.filter(
      (each) => needed.has(each) && !isKernel(each) && this.#isNew(each),
    );
    const joined = { ...this.before, definitions: this.#inOrder([...this.#untouched, ...added]) };

    const links = linksOf(joined);
    const reaches = [
      ...joined.mains.map((main) => links.reachedFromMain(main)),
      links.reachedFrom(joined.definitions.filter(isKernel)),
    ];
    const isReached = (definition: Definition): boolean => reaches.some((reach) => reach.has(definition));
    const isMissing = (name: string): boolean =>
      links.declarersOf(name).length === 0 && probeLinks.declarersOf(name).length > 0;
    if (added.some((each) => isReached(each) && each.references.some(isMissing))) return undefined;
    return withDefinitions(joined, joined.definitions.filter(isReached));
  }

  #ownModuleOf({ origin }: Definition): ModuleName | undefined {
    return origin?.packagePrefix === this.#ownPrefix ? origin.module : undefined;
  }

  #isEdited(definition: Definition): boolean {
    return this.edited.has(this.#ownModuleOf(definition) ?? '');
  }

  #isNew(definition: Definition): boolean {
    const { names, role } = definition;
    const links = linksOf(this.before);
    if (role.kind === 'manager') return !links.hasManager(role.home);
    return this.#isEdited(definition) || names.every((name) => links.declarersOf(name).length === 0);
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
