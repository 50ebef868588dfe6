// Writes the definitions that carry a library's values across, in terms of the page package's converters.
import { readFileSync } from 'node:fs';
import type { GeneratedName } from '../../base';
import {
  keyOf,
  type Crossing,
  type CrossingUnion,
  type Job,
  type LibraryApi,
  type TypeName,
} from '../../compile';
import { defineAll, generatedName, literal, safeName, type Definition } from '../../program';

export function exportName(name: string): GeneratedName {
  return safeName(`$export$${name}`);
}

function unionName(type: TypeName): GeneratedName {
  return `$union${generatedName(type.package, type.module, type.name)}`;
}

class ConverterPrinter {
  constructor(
    readonly fieldNames: Map<string, string>,
    /** The variables of the union being printed, which its converter takes as parameters. */
    readonly parameters: string[] = [],
  ) {}

  list = (crossings: Crossing[]): string => `[${crossings.map(this.print).join(', ')}]`;

  print = (crossing: Crossing): string => {
    switch (crossing.kind) {
      case 'variable': {
        const index = this.parameters.indexOf(crossing.name);
        return index === -1 ? `_Border_variable(${literal(crossing.name)})` : `p${index}`;
      }
      case 'list':
      case 'array':
      case 'set':
      case 'maybe':
        return `_Border_${crossing.kind}(${this.print(crossing.item)})`;
      case 'dict':
        return crossing.key.kind === 'string'
          ? `_Border_object(${this.print(crossing.item)})`
          : `_Border_map(${this.print(crossing.key)}, ${this.print(crossing.item)})`;
      case 'tuple':
        return `_Border_tuple(${this.list(crossing.items)})`;
      case 'record': {
        const fields = crossing.fields.map(
          ([name, field]) =>
            `[${literal(name)}, ${literal(this.fieldNames.get(name) ?? name)}, ${this.print(field)}]`,
        );
        return `_Border_record([${fields.join(', ')}], ${crossing.extends !== undefined})`;
      }
      case 'function':
        return `_Border_function(${this.list(crossing.args)}, ${this.print(crossing.result)})`;
      case 'union':
        return `${unionName(crossing.type)}(${crossing.args.map(this.print).join(', ')})`;
      case 'handle':
        return `_Border_handle(${literal(keyOf(crossing.type).replace(/.*:/, ''))}, ${this.list(crossing.args)})`;
      default:
        return `_Border_${crossing.kind}`;
    }
  };
}

function printUnion(
  { type, variables, layout, constructors }: CrossingUnion,
  job: Job,
  fieldNames: Map<string, string>,
): string {
  const printer = new ConverterPrinter(fieldNames, variables);
  const parameters = variables.map((_, index) => `p${index}`).join(', ');
  const cases = constructors.map(({ name, args }) => `[${literal(name)}, ${printer.list(args)}]`);
  const stored = literal(job.mode === 'optimize' ? layout : 'named');
  // The constructors are made on first use, since they may hold the type itself.
  const lazyCases = `function () { return [${cases.join(', ')}]; }`;
  return `function ${unionName(type)}(${parameters}) { return _Border_union(${literal(type.name)}, [${parameters}], ${stored}, ${lazyCases}); }`;
}

export function borderDefinitions(api: LibraryApi, job: Job, fieldNames: Map<string, string>): Definition[] {
  const converters = readFileSync(require.resolve('@elm-parcel/page/dist/converters.js'), 'utf8');
  const unions = api.unions.map(([, union]) => printUnion(union, job, fieldNames));
  const exported = api.values.map(([name, crossing]) => {
    const value = generatedName(job.project.packageName, api.module, name);
    const converter = new ConverterPrinter(fieldNames).print(crossing);
    return `var ${exportName(name)} = _Border_export(${literal(name)}, ${converter}, ${value});`;
  });
  return defineAll([converters, ...unions, ...exported].join('\n'));
}
