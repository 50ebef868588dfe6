// One case of a random app: a lazy value goes through a table, and is then used where a stand-in would not do.
import type { Files } from './folder';
import type { Random } from './random';
import type { Place } from './random-lazy-app';
import { randomType } from './random-lazy-holders';
import { IMPORTS } from './random-lazy-kit';
import { DETOURS, TABLES, type Define, type Passage } from './random-lazy-tables';
import { INT, Level, type ValueType } from './random-lazy-types';

/** Each gives an Int for a value, and an equal one. A type needs the level under which they are listed. */
const COMPARISONS: ((value: string, equal: string) => string)[][] = [
  [],
  [
    (v, equal) => `(if ${v} == ${equal} then 1 else 2)`,
    (v, equal) => `(if Just ${equal} /= Just ${v} then 1 else 2)`,
    (v, equal) => `(if [ Entry 1 ${v} ] == [ Entry 1 ${equal} ] then 1 else 2)`,
    (v, equal) => `(if List.member ${equal} [ ${v} ] then 1 else 2)`,
  ],
  [
    (v, equal) => `(if ${v} <= ${equal} then 1 else 2)`,
    (v, equal) => `(if compare ( 1, ${equal} ) ( 1, ${v} ) == EQ then 1 else 2)`,
    (v, equal) => `(Set.size (Set.fromList [ ${v}, ${equal} ]))`,
    (v, equal) => `(Maybe.withDefault 2 (Dict.get ${equal} (Dict.singleton ${v} 1)))`,
    (v, equal) =>
      `(firstOr 0 (List.map .key (List.sortBy .item [ Entry 1 ${v}, Entry 2 ${equal}, Entry 3 ${v} ])))`,
    (v, equal) => `(if List.sort [ ${v}, ${equal} ] == List.repeat 2 ${equal} then 1 else 2)`,
  ],
];

/** Its modules import each other in this order. Only the table's is not lazy. */
type Role = 'Page.Wanted' | 'Page.Spare' | 'Table' | 'Page.User';

export class TableCase {
  readonly #definitions = new Map<Role, string[]>();
  /** The number that the wanted value is made from. */
  readonly #n: number;
  #locals = 0;

  constructor(
    readonly random: Random,
    readonly index: number,
  ) {
    this.#n = 1 + random.int(6);
  }

  /** Elm code for an `Int -> Int`. */
  step(): string {
    if (this.random.chance(20)) return this.#handler();
    const type = randomType(this.random);
    const result = this.#toInt(type, this.#fromTable(type));
    if (this.random.chance(80)) return this.#numbered(`(\\t# -> t# + ${result})`);
    return this.#defineIn('Page.User')((name) => `${name} t = t + ${result}`);
  }

  /** A place that takes the value itself. */
  place(): Place {
    const { index, random } = this;
    const type = randomType(random);
    const value = this.#fromTable(type);
    const kept = { annotation: type.annotation, toInt: this.#toInt(type, 'item') };
    const carried = `(Carried (Kept${index} ${value}))`;
    const effect = (code: string, spare: string): string =>
      this.#through(this.#inPage('Page.Wanted', code), () => spare);
    const sending: (() => Place)[] = [
      () => ({ port: type.annotation, pick: `( model, out${index} ${value} )` }),
      () => ({ port: `(List ${type.annotation})`, pick: `( model, out${index} [ ${value} ] )` }),
    ];
    return random.pick<() => Place>([
      () => ({ kept, pick: `( { model | kept = Kept${index} ${value} }, Cmd.none )` }),
      () => ({ kept, pick: `( model, now ${carried} )` }),
      () => ({ kept, pick: `( model, Cmd.map (Kept${index} >> Carried) (now ${value}) )` }),
      () => ({
        kept,
        pick: `( model, let got = ${value} in Task.perform (\\() -> Carried (Kept${index} got)) (Task.succeed ()) )`,
      }),
      () => ({ kept, subscriptions: `poke (always ${carried})` }),
      () => ({ kept, view: `Html.button [ Html.Events.onClick ${carried} ] []` }),
      () => ({ view: `Html.Lazy.lazy (\\item -> button ${kept.toInt}) ${value}` }),
      () => ({ view: `let item = ${value} in Html.map (\\_ -> Got ${kept.toInt}) (button 0)` }),
      () => ({ atLoad: this.#toInt(type, value) }),
      () => ({
        view: `Html.map Got ${effect('Html.button [ Html.Events.onClick 3 ] [ Html.text "own" ]', '(Html.text "")')}`,
      }),
      () => ({ view: `Html.div [] [ button 1, ${effect('Html.text "3"', '(Html.text "")')} ]` }),
      () => ({
        view: `Html.map Got (Html.button [ ${effect('Html.Events.onClick 3', '(Html.Attributes.id "a")')} ] [])`,
      }),
      () => ({
        pick: `( model, Cmd.map Got ${effect('Task.perform identity (Task.succeed 3)', 'Cmd.none')} )`,
      }),
      () => ({ pick: `( model, Task.perform Got ${effect('Task.succeed 3', '(Task.succeed 0)')} )` }),
      ...(type.fitsPort ? [...sending, ...sending] : []),
    ])();
  }

  /** Must come last. */
  modules(): { names: string[]; files: Files } {
    const names: string[] = [];
    const files: Files = {};
    for (const role of ['Page.Wanted', 'Page.Spare', 'Table', 'Page.User'] as const) {
      const definitions = this.#definitions.get(role);
      if (!definitions) continue;
      const name = `${role}${this.index}`;
      const own = definitions.map((code) => code.replaceAll(`${name}.`, ''));
      const lines = [
        `module ${name} exposing (..)`,
        IMPORTS,
        ...names.map((each) => `import ${each}`),
        ...own,
      ];
      files[`src/${name.replace('.', '/')}.elm`] = `${lines.join('\n')}\n`;
      names.push(name);
    }
    return { names, files };
  }

  #numbered(code: string): string {
    return code.replaceAll('#', `_${this.#locals++}`);
  }

  #defineIn(role: Role): Define {
    return (code) => {
      const definitions = this.#definitions.get(role) ?? [];
      const name = `own${definitions.length}`;
      this.#definitions.set(role, [...definitions, code(name)]);
      return `${role}${this.index}.${name}`;
    };
  }

  #inPage(page: Role, code: string): string {
    const define = this.#defineIn(page);
    return this.random.chance(70)
      ? define((name) => `${name} = ${code}`)
      : `(${define((name) => `${name} _ = ${code}`)} 0)`;
  }

  #plain(type: ValueType, n: number): string {
    return this.#numbered(type.make(n, type.part ? this.#plain(type.part, n) : ''));
  }

  /** Equal to the plain value. Either all of it is in the page, or only something inside it. */
  #lazy(page: Role, type: ValueType, n: number): string {
    if (!type.part || this.random.chance(35)) return this.#inPage(page, this.#plain(type, n));
    return this.#numbered(type.make(n, this.#lazy(page, type.part, n)));
  }

  #pass(passage: Passage, value: string, spare: string): string {
    const define = this.#defineIn('Table');
    const table = (code: string): string =>
      this.random.chance(75)
        ? define((name) => `${name} = ${code}`)
        : `(${define((name) => `${name} () = ${code}`)} ())`;
    return this.#numbered(passage(value, { spare, table, define }));
  }

  #through(value: string, spareOf: () => string): string {
    const { random } = this;
    const passages = [
      ...random.many(0, random.int(2), () => random.pick(DETOURS)),
      ...random.many(1, 1 + random.int(2), () => random.pick(TABLES)),
      ...random.many(0, 2, () => random.pick(DETOURS)),
    ];
    return passages.reduce((code, passage) => this.#pass(passage, code, spareOf()), value);
  }

  #fromTable(type: ValueType): string {
    const n = this.#n;
    const spareOf = (): string =>
      this.random.chance(60) ? this.#lazy('Page.Spare', type, n + 1) : this.#plain(type, n + 1);
    const value = this.#through(this.#lazy('Page.Wanted', type, n), spareOf);
    return this.random.chance(10)
      ? `(${this.#defineIn('Page.Spare')((name) => `${name} x = x`)} ${value})`
      : value;
  }

  #toInt(type: ValueType, value: string): string {
    const { random } = this;
    const n = this.#n;
    if (type.level > Level.opaque && random.chance(25)) {
      const equal = random.chance(70) ? this.#plain(type, n) : this.#fromTable(type);
      return random.pick(COMPARISONS[1 + random.int(type.level)])(value, equal);
    }
    if (!type.part) return this.#numbered(random.pick(type.uses)(value, ''));
    const part = this.#numbered(random.pick(type.uses)(value, this.#plain(type.part, n + 2)));
    return this.#toInt(type.part, part);
  }

  /** A page's function as the handler of a route, by its name or with its first argument. */
  #handler(): string {
    const handlerIn = (page: Role): string =>
      this.random.chance(50)
        ? this.#defineIn(page)((name) => `${name} id = id + ${page.length}`)
        : `(${this.#defineIn(page)((name) => `${name} by id = by * id`)} ${this.#lazy(page, INT, 2)})`;
    const routes = `[ Parser.map ${handlerIn('Page.Spare')} (Parser.s "b" </> Parser.int), Parser.map ${handlerIn('Page.Wanted')} Parser.int ]`;
    const parser = this.#pass((code, { table }) => table(code), `(Parser.oneOf ${routes})`, '');
    return this.#numbered(
      `(\\t# -> Maybe.withDefault 0 (Maybe.andThen (Parser.parse ${parser}) (Url.fromString ("http://a.test/" ++ String.fromInt t#))))`,
    );
  }
}
