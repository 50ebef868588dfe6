// Elm expressions that hold little but literals, so that a bundler is tempted to compute them.
import type { Random } from './random';

type Type = 'int' | 'float' | 'string' | 'char' | 'bool';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Pieces of string literals: surrogates, what sorts on either side of them, and text that looks like an escape. */
const PIECES = words(String.raw`
  a Z é ß İ ΑΣ ɷ 😈 𐐀 ～ \u{1F608} \u{D83D} \u{DE08} \u{E000} \u{FF5E} \u{FEFF} \u{0085} \u{2028} \u{0000} \n \"
  \\ \\ \u{005C} \\u uD83D \\uD83D \\u{DE08} D83D { 0 1e3 inf 0X+1 - .5`);

const LITERALS: Record<Exclude<Type, 'string'>, string[]> = {
  int: words(`0 1 -1 2 3 -7 10 31 32 33 -33 64 55357 65374 128520 2147483647 2147483648 -2147483649 4294967295
    4294967296 -4294967297 0xFFFFFFFFFF 9007199254740993 9223372036854775807`),
  float:
    words(`0 -0.0 1 -1 3 10 0.1 0.7 -0.5 1.1 2.5 -2.5 0.49999999999999994 1e-7 5e-324 1e21 1.5e300 1e308 308
    4294967296.5 123456789012345680000.0 0/0 1/0 -1/0 pi`),
  char: words(String.raw`'a' 'ß' 'Σ' 'ɷ' '😈' '𐐀' '～' '\u{D83D}' '\u{DE08}' '\u{FFFD}' '\\' '\u{0000}'`),
  bool: ['True', 'False'],
};

const binary = (type: Type, operators: string): string[] =>
  words(operators).map((operator) => `<${type}> ${operator} <${type}>`);
const calls = (names: string, ...types: Type[]): string[] =>
  words(names).map((name) => [name, ...types.map((type) => `<${type}>`)].join(' '));

/** Each `<type>` stands for another expression. `n` is the one value that is not known before the program runs. */
const FORMS: Record<Type, string[]> = {
  int: [
    ...binary('int', '+ - * // ^'),
    ...calls('Bitwise.and Bitwise.or Bitwise.xor remainderBy min', 'int', 'int'),
    ...calls('Bitwise.shiftLeftBy Bitwise.shiftRightBy Bitwise.shiftRightZfBy', 'int', 'int'),
    ...calls('Bitwise.complement Bitwise.complement negate abs', 'int'),
    ...calls('round floor ceiling truncate', 'float'),
    'modBy (Bitwise.or 1 <int>) <int>',
    '(n + 4294967296) * <int> * <int>',
    'String.length <string>',
    'Char.toCode <char>',
    'Maybe.withDefault 0 (String.toInt <string>)',
    'List.sum (String.indexes <string> <string>)',
  ],
  float: [
    ...binary('float', '+ - * / ^'),
    ...calls('negate abs sqrt sin cos tan acos asin atan degrees', 'float'),
    ...calls('atan2 logBase max', 'float', 'float'),
    'toFloat <int>',
    '(toFloat n / 7) * <float> * <float>',
    '(if <bool> then (toFloat n / 7) * <float> else <float>) * <float>',
    '(toFloat n / 7) + <float> + <float>',
    '(toFloat n / 7) / <float> / <float>',
    'Maybe.withDefault 0 (String.toFloat <string>)',
  ],
  string: [
    ...binary('string', '++ ++ ++'),
    ...calls('String.toUpper String.toLower String.trim String.trimLeft String.reverse', 'string'),
    ...calls('String.append max', 'string', 'string'),
    ...calls('String.left String.right String.dropLeft', 'int', 'string'),
    'String.slice <int> <int> <string>',
    'String.fromInt <int>',
    'String.fromFloat <float>',
    'String.fromChar <char>',
    'String.cons <char> <string>',
    'String.join <string> [ <string>, <string> ]',
    'String.replace <string> <string> <string>',
    'String.fromInt n ++ <string> ++ <string>',
  ],
  char: [
    ...calls('Char.toUpper Char.toLower Char.toLocaleLower', 'char'),
    'Char.fromCode <int>',
    "Maybe.withDefault 'x' (Maybe.map Tuple.first (String.uncons <string>))",
  ],
  bool: [
    ...(['string', 'char', 'float'] as const).flatMap((type) => binary(type, '== /= < <= > >=')),
    ...binary('int', '== <'),
    ...binary('bool', '&& ||'),
    ...calls('String.contains String.startsWith String.endsWith', 'string', 'string'),
    ...calls('isNaN isInfinite', 'float'),
    'not <bool>',
    '"😈" < "～" ++ <string>',
    'compare <string> <string> == LT',
    String.raw`case <string> of
      "😈" -> True
      "\u{D83D}" -> True
      "é\\uD83D" -> True
      _ -> False`,
    String.raw`case <char> of
      '😈' -> True
      '\u{DE08}' -> True
      _ -> False`,
  ],
};

/** Each gives a String that shows all of the value: JSON escapes a lone surrogate, and `1 / x` tells the zeros apart. */
const SHOWN: Record<Type, string> = {
  int: 'showNumber << toFloat',
  float: 'showNumber',
  string: 'identity',
  char: 'String.fromChar',
  bool: 'showBool',
};

class Writer {
  readonly declarations: string[] = [];
  #locals = 0;

  constructor(readonly random: Random) {}

  expression(type: Type, depth: number): string {
    const code = depth === 0 ? this.#literal(type) : this.#operation(type, depth);
    return `(${this.random.chance(30) ? this.#indirect(code, type) : code})`;
  }

  /** A declaration of its own, which also keeps the lines of a `case` in line. */
  declare(code: string, parameters = ''): string {
    const name = `value${this.declarations.length}`;
    this.declarations.push(`${name} ${parameters} = ${code}`);
    return `${name} ${parameters}`;
  }

  #literal(type: Type): string {
    const { random } = this;
    if (type !== 'string') return random.pick(LITERALS[type]);
    return `"${random.many(0, 2, () => random.pick(PIECES)).join('')}"`;
  }

  #operation(type: Type, depth: number): string {
    const form = this.random.pick(FORMS[type]);
    const code = form.replace(/<(\w+)>/g, (_, part: Type) => this.expression(part, this.random.int(depth)));
    return form.includes('\n') ? this.declare(code, 'n') : code;
  }

  /** The same value, by one of the ways that a minifier sees through. */
  #indirect(code: string, type: Type): string {
    const local = `local${this.#locals++}`;
    return this.random.pick([
      () => this.declare(code, /\bn\b(?<!\\n)/.test(code) ? 'n' : ''),
      () => `let ${local} = ${code} in ${local}`,
      () => `(\\${local} -> ${local}) (${code})`,
      () => `{ field = ${code} }.field`,
      () => `Tuple.first ( ${code}, 0 )`,
      () => `if True then ${code} else ${this.#literal(type)}`,
    ])();
  }
}

/** A module whose `texts` takes any Int, and gives the value of each expression. */
export function literalsModule(random: Random, name: string, count: number) {
  const writer = new Writer(random);
  const expressions = Array.from({ length: count }, () => {
    const type = random.pick<Type>(['int', 'float', 'string', 'bool', 'bool', 'char']);
    return `(${SHOWN[type]}) ${writer.expression(type, 1 + random.int(3))}`;
  });
  const source = `module ${name} exposing (texts)
import Bitwise
showNumber x = String.fromFloat x ++ " " ++ String.fromFloat (1 / x)
showBool isTrue = if isTrue then "yes" else "no"
${writer.declarations.join('\n')}
texts : Int -> List String
texts n =
    [ ${expressions.join('\n    , ')}
    ]
`;
  return { source, expressions };
}
