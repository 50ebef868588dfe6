import { capitalize, getOrAdd, type TextFile } from '../../base';
import { declarationsOf, DeclarationSource, findValue, type ImportGraph } from '../../source';
import {
  crossingsIn,
  keyOf,
  type Crossing,
  type CrossingUnion,
  type LibraryApi,
  type TypeName,
} from '../../compile';
import { parseJavaScript } from '../../program';
import { parametersText, typeText, type TypeNames } from './type-text';

function docComment(doc: string | undefined): string {
  if (!doc) return '';
  const lines = doc.replaceAll('*/', '*\\/').split('\n');
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

function isUsableName(name: string): boolean {
  try {
    return parseJavaScript(`'use strict'; async () => { var ${name}; }`).body.length === 2 && name !== '_';
  } catch {
    return false;
  }
}

/** The names of a function's parameters, as far as they are plain ones. */
function parameterNames(file: TextFile, name: string): string[] {
  const words = new DeclarationSource(file, name).tokens.slice(1);
  const end = words.findIndex(
    ({ kind, text }) => kind !== 'name' || !isUsableName(text) || /^arg\d+$/.test(text),
  );
  return words.slice(0, end).map(({ text }) => text);
}

function typeParameters(variables: string[]): string {
  const constrained = variables.map(
    (name) => variableName(name) + (name.startsWith('comparable') ? ' extends number | string' : ''),
  );
  return constrained.length > 0 ? `<${constrained.join(', ')}>` : '';
}

/** A type variable ends in a dollar sign, so that it cannot hide an Elm type of the same name. */
function variableName(name: string): string {
  return `${capitalize(name)}$`;
}

class LibraryPrinter {
  readonly #typeNames = new Map<string, string>();

  constructor(
    readonly file: TextFile,
    readonly graph: ImportGraph,
  ) {}

  /** Two types of one name are told apart by their modules. */
  #nameOf = (type: TypeName): string =>
    getOrAdd(this.#typeNames, keyOf(type), () => {
      const isTaken = [...this.#typeNames.values()].includes(type.name);
      return isTaken ? `${type.module.replaceAll('.', '$')}$${type.name}` : type.name;
    });

  #docOf({ module, name }: TypeName): string {
    const file = this.graph.modules.get(module);
    return docComment(
      file && declarationsOf(file).find((each) => each.kind === 'type' && each.name.text === name)?.doc,
    );
  }

  value(name: string, crossing: Crossing): string {
    const variables = new Set<string>();
    const names: TypeNames = {
      ofType: this.#nameOf,
      ofVariable(variable) {
        // As a type parameter, TypeScript would infer a literal type such as `1`, and claim that of the result too.
        if (variable.startsWith('number')) return 'number';
        if (/^(appendable|compappend)/.test(variable)) return 'string';
        // A constant holds no value of a variable type, and so fits every use.
        if (crossing.kind !== 'function') return 'never';
        variables.add(variable);
        return variableName(variable);
      },
    };
    const local = isUsableName(name) ? name : `${name}$`;
    let declared: string;
    if (crossing.kind === 'function') {
      const parameters = parametersText(crossing.args, 'in', names, parameterNames(this.file, name));
      const result = typeText(crossing.result, 'out', names);
      declared = `function ${local}${typeParameters([...variables])}${parameters}: ${result};`;
    } else {
      declared = `const ${local}: ${typeText(crossing, 'out', names)};`;
    }
    const statement =
      local === name ? `export declare ${declared}` : `declare ${declared}\nexport { ${local} as ${name} };`;
    return docComment(findValue(this.file, name)?.doc) + statement;
  }

  union({ type, variables, constructors }: CrossingUnion): string {
    const names: TypeNames = { ofType: this.#nameOf, ofVariable: variableName };
    const cases = constructors.map(
      ({ name, args }) =>
        `\n  | { tag: '${name}'; args: [${args.map((arg) => typeText(arg, 'out', names)).join(', ')}] }`,
    );
    return `${this.#docOf(type)}export type ${this.#nameOf(type)}${typeParameters(variables)} =${cases.join('')};`;
  }

  handle(type: TypeName, arity: number): string {
    const variables = Array.from({ length: arity }, (_, index) => `t${index + 1}`);
    const brand = [`'${type.module}.${type.name}'`, ...variables.map(variableName)].join(', ');
    return `${this.#docOf(type)}export interface ${this.#nameOf(type)}${typeParameters(variables)} { readonly [handle$]: [${brand}] }`;
  }
}

export function libraryDeclarations(api: LibraryApi, file: TextFile, graph: ImportGraph): string[] {
  const printer = new LibraryPrinter(file, graph);
  const unions = api.unions.map(([, union]) => printer.union(union));
  const handles = new Set(
    crossingsIn(api).flatMap((each) =>
      each.kind === 'handle' ? [printer.handle(each.type, each.args.length)] : [],
    ),
  );
  const values = api.values.map(([name, crossing]) => printer.value(name, crossing));
  const brand = handles.size > 0 ? ['declare const handle$: unique symbol;'] : [];
  return [...brand, ...handles, ...unions, ...values, 'export {};'];
}
