import type {
  BinaryOperator,
  BlockStatement,
  Expression,
  FunctionExpression,
  Identifier,
  Literal,
  Property,
} from 'acorn';
import { Acorn } from '../acorn';
import { Tokens, Unfamiliar } from './tokens';

/** From the loosest to the tightest. */
const BINARY_OPERATORS = ['||', '&&', '|', '^', '&', '=== !==', '< > <= >=', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCES = new Map(
  BINARY_OPERATORS.flatMap((operators, level) => operators.split(' ').map((each) => [each, level + 1])),
);

const KEYWORDS = new Set(
  `break case catch class const continue debugger default delete do else export extends false finally for function if
  import in instanceof let new null return super switch this throw true try typeof var void while with`.split(
    /\s+/,
  ),
);

type FunctionOf<Type, Name> = Omit<FunctionExpression, 'type' | 'id'> & { type: Type; id: Name };

export abstract class Expressions extends Tokens {
  protected abstract block(): BlockStatement;

  protected expression(): Expression {
    const { start } = this;
    const first = this.#operations(start, this.#unary(), 0);
    if (this.takes('?')) {
      const consequent = this.expression();
      this.expect(':');
      const alternate = this.expression();
      return { type: 'ConditionalExpression', start, end: this.lastEnd, test: first, consequent, alternate };
    }
    if (!this.takes('=')) return first;
    if (first.type !== 'Identifier' && first.type !== 'MemberExpression') throw new Unfamiliar();
    const right = this.expression();
    return { type: 'AssignmentExpression', start, end: this.lastEnd, operator: '=', left: first, right };
  }

  protected variable(): Identifier {
    if (KEYWORDS.has(this.text)) throw new Unfamiliar();
    return this.#word();
  }

  /** All that follows a function's name. */
  protected restOfFunction<Type, Name>(type: Type, start: number, id: Name): FunctionOf<Type, Name> {
    this.expect('(');
    const params = this.#list(')', () => this.variable());
    const body = this.block();
    const end = this.lastEnd;
    return { type, start, end, id, expression: false, generator: false, async: false, params, body };
  }

  #word(): Identifier {
    const { kind, start, text } = this;
    if (kind !== 'word') throw new Unfamiliar();
    this.next();
    return { type: 'Identifier', start, end: this.lastEnd, name: text };
  }

  /** Items with commas between them, up to and with the closing bracket. */
  #list<Item>(closing: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.takes(closing)) {
      if (items.length > 0) this.expect(',');
      items.push(item());
    }
    return items;
  }

  /** Takes the operators that bind more tightly than `above`. */
  #operations(start: number, first: Expression, above: number): Expression {
    let left = first;
    while (this.kind === 'operator') {
      const operator = this.text;
      const precedence = PRECEDENCES.get(operator) ?? 0;
      if (precedence <= above) break;
      this.next();
      const right = this.#operations(this.start, this.#unary(), precedence);
      const end = this.lastEnd;
      if (operator === '&&' || operator === '||')
        left = { type: 'LogicalExpression', start, end, left, operator, right };
      else left = { type: 'BinaryExpression', start, end, left, operator: operator as BinaryOperator, right };
    }
    return left;
  }

  #unary(): Expression {
    const { start, text: operator } = this;
    if (operator !== '!' && operator !== '-' && operator !== '~') return this.#callsAndAccesses();
    this.next();
    const argument = this.#unary();
    return { type: 'UnaryExpression', start, end: this.lastEnd, operator, prefix: true, argument };
  }

  #callsAndAccesses(): Expression {
    const { start } = this;
    const optional = false;
    let node = this.#atom();
    for (;;) {
      if (this.takes('(')) {
        const args = this.#list(')', () => this.expression());
        node = { type: 'CallExpression', start, end: this.lastEnd, callee: node, arguments: args, optional };
      } else if (this.takes('.')) {
        const property = this.#word();
        const end = this.lastEnd;
        node = { type: 'MemberExpression', start, end, object: node, property, computed: false, optional };
      } else {
        return node;
      }
    }
  }

  #atom(): Expression {
    const { kind, start, text } = this;
    if (kind === 'number') return this.#literal(Number(text));
    if (kind === 'string') return this.#string();
    if (text === 'true' || text === 'false') return this.#literal(text === 'true');
    if (text === 'null') return this.#literal(null);
    if (text === 'function') return this.#function();
    if (kind === 'word') return this.variable();
    if (this.takes('[')) {
      const elements = this.#list(']', () => this.expression());
      return { type: 'ArrayExpression', start, end: this.lastEnd, elements };
    }
    if (this.takes('{')) {
      const properties = this.#list('}', () => this.#property());
      return { type: 'ObjectExpression', start, end: this.lastEnd, properties };
    }
    this.expect('(');
    const inner = this.expression();
    this.expect(')');
    return inner;
  }

  #literal(value: Literal['value']): Literal {
    const { start, text: raw } = this;
    this.next();
    return { type: 'Literal', start, end: this.lastEnd, value, raw };
  }

  #string(): Literal {
    if (!this.text.includes('\\')) return this.#literal(this.text.slice(1, -1));
    const unescaped = Acorn.parseExpressionAt(this.text, 0, { ecmaVersion: 'latest' }) as Literal;
    return this.#literal(unescaped.value);
  }

  #function(): FunctionExpression {
    const { start } = this;
    this.next();
    return this.restOfFunction('FunctionExpression', start, null);
  }

  #property(): Property {
    const key = this.kind === 'string' ? this.#string() : this.#word();
    this.expect(':');
    const value = this.expression();
    return {
      type: 'Property',
      start: key.start,
      end: this.lastEnd,
      method: false,
      shorthand: false,
      computed: false,
      key,
      value,
      kind: 'init',
    };
  }
}
