// Types in the form in which the page reads them, to carry a model over to a new type.
import type { CustomType, ValueType } from '@elm-parcel/page';
import { byCodeUnit } from '../../base';
import type { Interfaces } from './interfaces';
import type { ElmType, TypeName, Union } from './types';

const CONSTRAINT = /^(number|comparable|appendable|compappend)/;

/** Describes types, and gathers the custom types that their values can hold. */
export class TypeDescriber {
  readonly #customTypes = new Map<string, CustomType | undefined>();
  readonly #pending: [name: string, Union, isOwn: boolean][] = [];

  constructor(readonly interfaces: Interfaces) {}

  /** `parameters` are those of the custom type in which the type occurs. */
  describe(type: ElmType, parameters: string[] = []): ValueType {
    const inner = (each: ElmType): ValueType => this.describe(each, parameters);
    switch (type.kind) {
      case 'variable':
        if (parameters.includes(type.name)) return parameters.indexOf(type.name);
        // The compiler numbers its variables anew after any edit, so only the constraint counts.
        return [CONSTRAINT.exec(type.name)?.[0] ?? 'any'];
      case 'function':
        return ['->', inner(type.from), inner(type.to)];
      case 'tuple':
        return ['#', ...type.items.map(inner)];
      case 'named':
        return [this.#nameAndEnqueue(type.type, type.args.length > 0), ...type.args.map(inner)];
      case 'record': {
        const fields = type.fields.map(([name, field]): [string, ValueType] => [name, inner(field)]);
        const base = parameters.indexOf(type.extends ?? '');
        return { fields: fields.sort(([a], [b]) => byCodeUnit(a, b)), base: base === -1 ? undefined : base };
      }
    }
  }

  /** The custom types that occur in the types described so far, sorted by name. */
  customTypes(): Record<string, CustomType | undefined> {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) {
      const [name, { constructors, variables, visibility }, isOwn] = next;
      this.#customTypes.set(name, {
        constructors: constructors
          .toSorted((a, b) => byCodeUnit(a.name, b.name))
          .map(({ name, args }) => [name, args.map((each) => this.describe(each, variables))]),
        isSealed: !isOwn && visibility !== 'open',
      });
    }
    return Object.fromEntries([...this.#customTypes].sort(([a], [b]) => byCodeUnit(a, b)));
  }

  /** Gives a type its name in the page, and notes that it may need describing. */
  #nameAndEnqueue(type: TypeName, hasArguments: boolean): string {
    const { project, patch } = this.interfaces.job;
    const isOwn = type.package === project.packageName;
    // An edit can change a local package's types, and any other package's may hold those.
    const mayChange = patch?.packages.some(
      ({ name }) => name === type.package || type.package !== 'elm/core',
    );
    const name = this.#prefixOf(type.package) + `${type.module}.${type.name}`;
    if (!this.#customTypes.has(name) && (isOwn || hasArguments || mayChange)) {
      const union = this.interfaces.unionOf(type);
      this.#customTypes.set(name, undefined);
      if (union) this.#pending.push([name, union, isOwn]);
    }
    return name;
  }

  /** A published package's types change only with its release. Those of elm/core have never changed. */
  #prefixOf(packageName: string): string {
    const { project } = this.interfaces.job;
    if (packageName === project.packageName) return 'own:';
    return packageName === 'elm/core' ? '' : `${packageName}@${project.dependencies.get(packageName)}:`;
  }
}
