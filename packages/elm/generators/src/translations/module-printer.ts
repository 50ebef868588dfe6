// The compiler's time grows with the square of a module's size. So the texts of a large catalogue go into modules of
// their own, and the module that the app imports only calls those.
import { getOrAdd, hash, type ModuleName } from '@elm-parcel/core/base';
import { caseOf, declaration, elmModule, elmString, listOfPairs, type Parameter } from '../elm/code';
import { Helpers } from '../elm/helpers';
import type { Generated } from '../generator';
import type { Catalogue } from './catalogues';
import type { PrintedFunction } from './print-function';

const MAX_TEXTS_IN_ONE_MODULE = 20_000;
const TEXTS_IN_A_PART = 10_000;
const LOCALE: Parameter = ['locale_', 'Locale'];

class Module {
  readonly helpers = new Helpers();
  readonly #exposed: string[] = [];
  readonly #declarations: string[] = [];

  constructor(readonly name: ModuleName) {}

  add(exposed: string | undefined, code: string): void {
    if (exposed !== undefined) this.#exposed.push(exposed);
    this.#declarations.push(code);
  }

  print(imports: ModuleName[] = []): string {
    return elmModule(this.name, this.#exposed, imports, [
      ...this.#declarations,
      ...this.helpers.declarations,
    ]);
  }
}

function caseOfLocale(patterns: string[], bodies: string[]): string {
  return caseOf(
    'locale_',
    patterns.map((pattern, index) => [pattern, bodies[index] ?? '']),
  );
}

export class ModulePrinter {
  readonly #main: Module;
  readonly #parts = new Map<ModuleName, Module>();
  readonly #partCount: number;
  readonly #constructors: string[];

  /** There are no catalogues if the functions take no locale. */
  constructor(module: ModuleName, catalogues: Catalogue[], keyCount: number) {
    this.#main = new Module(module);
    this.#constructors = catalogues.map(({ constructorName }) => constructorName);
    const texts = keyCount * catalogues.length;
    const isSplit = catalogues.length > 1 && texts > MAX_TEXTS_IN_ONE_MODULE;
    // With a power of two, and keys dealt out by their digests, a new key seldom moves any other.
    this.#partCount = isSplit ? 2 ** Math.ceil(Math.log2(texts / TEXTS_IN_A_PART)) : 0;
    if (catalogues.length === 0) return;

    const pairs = catalogues.map(({ code, constructorName }): [string, string] => [
      elmString(code),
      constructorName,
    ]);
    this.#main.add('Locale(..)', `type Locale\n    = ${this.#constructors.join('\n    | ')}`);
    this.#main.add('locales', declaration('locales', [], 'List ( String, Locale )', listOfPairs(pairs)));
    if (!isSplit) return;
    // The parts cannot import the type, so they know a locale by its number.
    const numbers = caseOfLocale(this.#constructors, [...this.#constructors.keys()].map(String));
    this.#main.add(undefined, declaration('number_of_', [LOCALE], 'Int', numbers));
  }

  #holderOf(name: string): Module {
    if (this.#partCount === 0) return this.#main;
    const part = `${this.#main.name}.Part_${parseInt(hash(name).slice(0, 6), 16) % this.#partCount}`;
    return getOrAdd(this.#parts, part, () => new Module(part));
  }

  /** Those of the module that will hold the function's texts. */
  helpersFor(name: string): Helpers {
    return this.#holderOf(name).helpers;
  }

  add(name: string, { parameters, bodies }: PrintedFunction): void {
    const holder = this.#holderOf(name);
    const declare = (module: Module, first: Parameter[], body: string): void =>
      module.add(name, declaration(name, [...first, ...parameters], 'String', body));
    if (this.#constructors.length === 0) return declare(holder, [], bodies.join(''));
    if (holder === this.#main) return declare(holder, [LOCALE], caseOfLocale(this.#constructors, bodies));

    const numbers = bodies.map((_, index) => (index === bodies.length - 1 ? '_' : String(index)));
    declare(holder, [['locale_', 'Int']], caseOfLocale(numbers, bodies));
    const call = [
      `${holder.name}.${name}`,
      '(number_of_ locale_)',
      ...parameters.map(([variable]) => variable),
    ];
    declare(this.#main, [LOCALE], call.join(' '));
  }

  print(): Generated {
    const parts = new Map([...this.#parts].map(([name, part]) => [name, part.print()]));
    return { source: this.#main.print([...parts.keys()].sort()), extraModules: parts };
  }
}
