import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import { childrenOf, entriesOf, helperArity, nameOf } from '../../../program';
import type { Calls } from './calls';
import { functionIn } from './code';
import type { FlowState } from './state';
import { addStep, type Step } from './steps';
import type { TopLevel } from './top-level';
import { Cell, findVariable, PLAIN, UNKNOWN, type Frame, type Operand, type Place } from './values';

/** After any other statement, the rest of a block may be skipped. */
const STRAIGHT_STATEMENT = /^(VariableDeclaration|ExpressionStatement)$/;

/** Goes through a frame's code once, and joins the cells of its expressions. It takes every branch, in no order. */
export class Evaluator {
  constructor(
    readonly state: FlowState,
    readonly calls: Calls,
    readonly topLevel: TopLevel,
  ) {}

  run(frame: Frame): void {
    const { body } = frame.code;
    const place = { frame, step: frame.step };
    if (body.type === 'BlockStatement') this.#execute(body, place);
    else this.#return(body, place);
  }

  #execute(node: AnyNode, place: Place): void {
    switch (node.type) {
      case 'BlockStatement':
        return this.#executeInTurn(node.body, place);
      case 'LabeledStatement':
        return this.#execute(node.body, place);
      case 'WhileStatement':
        this.#inspect(node.test, place);
        return this.#execute(node.body, place);
      case 'IfStatement':
        this.#inspect(node.test, place);
        return this.#executeOneOf([[node.consequent], node.alternate ? [node.alternate] : []], place);
      case 'SwitchStatement': {
        this.#inspect(node.discriminant, place);
        const branches = node.cases.map(({ consequent }): AnyNode[] => consequent);
        return this.#executeOneOf(node.cases.every(({ test }) => test) ? [...branches, []] : branches, place);
      }
      case 'ReturnStatement':
        return node.argument ? this.#return(node.argument, place) : undefined;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) if (init) this.#assign(id, init, place);
        return;
      default:
        this.#evaluate(node.type === 'ExpressionStatement' ? node.expression : node, place);
    }
  }

  #executeInTurn(statements: AnyNode[], { frame, step }: Place): void {
    let current = step;
    let isSure = true;
    for (const statement of statements) {
      if (!isSure) current = this.#optional(current);
      this.#execute(statement, { frame, step: current });
      isSure = STRAIGHT_STATEMENT.test(statement.type);
    }
  }

  #executeOneOf(branches: AnyNode[][], { frame, step }: Place): void {
    const choice = addStep(step, 'branches');
    for (const statements of branches)
      this.#executeInTurn(statements, { frame, step: addStep(choice, 'all') });
  }

  #optional(step: Step): Step {
    const choice = addStep(step, 'branches');
    addStep(choice, 'all');
    return addStep(choice, 'all');
  }

  #return(node: AnyNode, place: Place): void {
    const { network, escapes } = this.state;
    const operand = this.#operand(node, place);
    network.flow(operand.cell, place.frame.result);
    network.when(place.frame.resultEscapes, () => escapes.add(operand));
  }

  #operand(node: AnyNode, place: Place): Operand {
    const { state } = this;
    const site = state.delayed.get(node);
    if (!site) return state.noteOperand({ ...place, node, cell: this.#evaluate(node, place) });
    const step = state.addStart();
    const value = this.#evaluate(node, { frame: place.frame, step });
    const standIn = { kind: 'stand-in', site, madeAt: place, step, value } as const;
    state.standIns.push(standIn);
    return state.noteOperand({ ...place, node, cell: state.network.cellOf(standIn) });
  }

  #inspect(node: AnyNode, place: Place): void {
    this.state.inspect(this.#operand(node, place));
  }

  #evaluate(node: AnyNode, place: Place): Cell {
    const { state } = this;
    const { network } = state;
    const inner = functionIn(node);
    if (inner) return this.topLevel.closure(node, place, place.frame.code.definition, inner, place.frame);
    switch (node.type) {
      case 'Literal':
        return network.cellOf(PLAIN);
      case 'Identifier':
        return this.#variable(node, place);
      case 'CallExpression':
        return this.#call(node, place);
      case 'MemberExpression':
        return this.#field(node, place);
      case 'ConditionalExpression': {
        this.#inspect(node.test, place);
        const [result, choice] = [new Cell(), addStep(place.step, 'branches')];
        for (const branch of [node.consequent, node.alternate])
          network.flow(this.#evaluate(branch, { ...place, step: addStep(choice, 'all') }), result);
        return result;
      }
      // Elm gives it Bools, or else tests the tails of a list with it in a pattern.
      case 'LogicalExpression':
        this.#inspect(node.left, place);
        this.#inspect(node.right, { ...place, step: this.#optional(place.step) });
        return network.cellOf(PLAIN);
      // Comparing with a tag, or testing for the empty list, keeps nothing.
      case 'UnaryExpression':
      case 'BinaryExpression':
        for (const part of childrenOf(node)) this.#inspect(part, place);
        return network.cellOf(PLAIN);
      case 'ArrayExpression': {
        const contents = childrenOf(node).map((item) => this.#operand(item, place));
        const fields = contents.map(({ cell }, index): [string, Cell] => [`${index}`, cell]);
        return network.cellOf(state.structure(fields, { contents }));
      }
      case 'ObjectExpression':
        return this.#object(node, place);
      case 'AssignmentExpression':
        return this.#assign(node.left, node.right, place);
      default:
        return this.#unknown(node, place);
    }
  }

  #variable(node: Identifier, place: Place): Cell {
    return findVariable(place.frame, node.name) ?? this.topLevel.mention(node, place);
  }

  #unknown(node: AnyNode, place: Place): Cell {
    for (const part of childrenOf(node)) {
      const maybe = { ...place, step: this.#optional(place.step) };
      if (/(Statement|Declaration)$/.test(part.type)) this.#execute(part, maybe);
      else this.state.escapes.add(this.#operand(part, maybe));
    }
    return this.state.network.cellOf(UNKNOWN);
  }

  #object(node: AnyNode, place: Place): Cell {
    const { state } = this;
    const fields = entriesOf(node)?.map(([name, part]): [string, Cell] => [
      name,
      this.#operand(part, place).cell,
    ]);
    if (!fields) return this.#unknown(node, place);
    if (place.frame.code.definition.origin?.module === 'Dict')
      state.items.push(...fields.map(([, cell]) => cell));
    return state.network.cellOf(state.structure(fields));
  }

  #assign(target: AnyNode, value: AnyNode, place: Place): Cell {
    const operand = this.#operand(value, place);
    const cell = findVariable(place.frame, nameOf(target) ?? '');
    if (cell) this.state.network.flow(operand.cell, cell);
    else this.state.escapes.add(operand);
    return operand.cell;
  }

  #call(node: CallExpression, place: Place): Cell {
    const [callee = node.callee, ...rest] = helperArity(node, 'A')
      ? node.arguments
      : [node.callee, ...node.arguments];
    const called = this.#evaluate(callee, place);
    const args = rest.map((part) => this.#operand(part, place));
    return this.calls.add(called, args, {
      frame: place.frame,
      node,
      step: this.topLevel.addEvent(node, place),
    });
  }

  #field(node: MemberExpression, place: Place): Cell {
    const { network } = this.state;
    const { property, computed } = node;
    const indexed = property.type === 'Literal' ? String(property.value) : undefined;
    const name = computed ? indexed : nameOf(property);
    if (name === undefined) return this.#unknown(node, place);
    const result = new Cell();
    this.state.eachValue(this.#operand(node.object, place), (thing) => {
      const field = thing.kind === 'structure' ? thing.fields.get(name) : undefined;
      if (field) network.flow(field, result);
      else if (thing.kind === 'skipped') network.add(result, thing);
      else if (thing.kind === 'unknown' || thing.kind === 'kernel') network.add(result, UNKNOWN);
    });
    return result;
  }
}
