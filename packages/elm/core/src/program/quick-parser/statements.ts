import type { BlockStatement, Expression, Program, Statement, SwitchCase, VariableDeclarator } from 'acorn';
import { Expressions } from './expressions';
import { Unfamiliar } from './tokens';

const ENDS_OF_A_CASE = ['case', 'default', '}'];

export class Statements extends Expressions {
  script(): Program {
    this.next();
    const body: Statement[] = [];
    while (this.kind !== 'end') body.push(this.#statement());
    return { type: 'Program', start: 0, end: this.code.length, body, sourceType: 'script' };
  }

  protected block(): BlockStatement {
    const { start } = this;
    this.expect('{');
    const body: Statement[] = [];
    while (!this.takes('}')) body.push(this.#statement());
    return { type: 'BlockStatement', start, end: this.lastEnd, body };
  }

  #statement(): Statement {
    const { start } = this;
    if (this.text === '{') return this.block();
    if (this.takes('return')) {
      this.#expectSameLine();
      const argument = this.expression();
      return { type: 'ReturnStatement', start, end: this.#semicolon(), argument };
    }
    if (this.takes('var')) {
      const declarations = [this.#declarator()];
      while (this.takes(',')) declarations.push(this.#declarator());
      return { type: 'VariableDeclaration', start, end: this.#semicolon(), declarations, kind: 'var' };
    }
    if (this.takes('if')) {
      const test = this.#inBrackets();
      const consequent = this.#statement();
      const alternate = this.takes('else') ? this.#statement() : null;
      return { type: 'IfStatement', start, end: this.lastEnd, test, consequent, alternate };
    }
    if (this.takes('switch')) {
      const discriminant = this.#inBrackets();
      this.expect('{');
      const cases: SwitchCase[] = [];
      while (!this.takes('}')) cases.push(this.#case());
      return { type: 'SwitchStatement', start, end: this.lastEnd, discriminant, cases };
    }
    if (this.takes('while')) {
      const test = this.#inBrackets();
      const body = this.#statement();
      return { type: 'WhileStatement', start, end: this.lastEnd, test, body };
    }
    if (this.takes('function')) return this.restOfFunction('FunctionDeclaration', start, this.variable());
    if (this.takes('break')) return this.#jump('BreakStatement', start);
    if (this.takes('continue')) return this.#jump('ContinueStatement', start);
    return this.#labelOrExpression();
  }

  #labelOrExpression(): Statement {
    const { start } = this;
    // It may be a directive, such as 'use strict'.
    if (this.kind === 'string') throw new Unfamiliar();
    const expression = this.expression();
    if (expression.type !== 'Identifier' || !this.takes(':'))
      return { type: 'ExpressionStatement', start, end: this.#semicolon(), expression };
    const body = this.#statement();
    return { type: 'LabeledStatement', start, end: this.lastEnd, body, label: expression };
  }

  #jump(type: 'BreakStatement' | 'ContinueStatement', start: number): Statement {
    this.#expectSameLine();
    const label = this.text === ';' ? null : this.variable();
    return { type, start, end: this.#semicolon(), label };
  }

  #declarator(): VariableDeclarator {
    const id = this.variable();
    const init = this.takes('=') ? this.expression() : null;
    return { type: 'VariableDeclarator', start: id.start, end: this.lastEnd, id, init };
  }

  #case(): SwitchCase {
    const { start } = this;
    const test = this.takes('case') ? this.expression() : null;
    if (!test) this.expect('default');
    this.expect(':');
    const consequent: Statement[] = [];
    while (!ENDS_OF_A_CASE.includes(this.text)) consequent.push(this.#statement());
    return { type: 'SwitchCase', start, end: this.lastEnd, consequent, test };
  }

  #inBrackets(): Expression {
    this.expect('(');
    const expression = this.expression();
    this.expect(')');
    return expression;
  }

  /** Returns where it ends. */
  #semicolon(): number {
    this.expect(';');
    return this.lastEnd;
  }

  /** After `return`, `break` or `continue`, a line break would end the statement. */
  #expectSameLine(): void {
    if (this.code.slice(this.lastEnd, this.start).includes('\n')) throw new Unfamiliar();
  }
}
