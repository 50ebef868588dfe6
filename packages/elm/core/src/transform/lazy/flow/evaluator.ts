import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import { getOrAdd } from '../../../base';
import { childrenOf, entriesOf, helperArity, nameOf, type Definition } from '../../../program';
import type { Calls } from './calls';
import { expressionOf, functionIn } from './code';
import type { FlowState } from './state';
import { findVariable, HARMLESS, type Closure, type Frame, type Thing, type Value } from './values';

/** Evaluates the compiler's JavaScript on what is known of values. It takes every branch, in no order. */
export class Evaluator {
  readonly #constants = new Map<Definition, Frame>();
  readonly #functionsThatNeverWait = new Map<string, Thing>();

  constructor(
    readonly state: FlowState,
    readonly calls: Calls,
  ) {}

  addConstant(definition: Definition, expression: AnyNode): Frame {
    const code = this.state.codeOf(definition, expression);
    const frame = this.state.addFrame(code, { scope: undefined, loading: definition });
    this.#constants.set(definition, frame);
    return frame;
  }

  run(frame: Frame): void {
    const { body } = frame.code;
    if (body.type === 'BlockStatement') this.#evaluate(body, frame);
    else this.state.add(frame.result, this.#evaluate(body, frame));
  }

  /** Takes statements too. */
  #evaluate(node: AnyNode, frame: Frame): Value {
    const { state } = this;
    const evaluate = (part: AnyNode | null | undefined): Value => (part ? this.#evaluate(part, frame) : []);
    const inner = functionIn(node);
    if (inner) return [this.#closure(node, frame, frame.code.definition, inner, frame)];
    switch (node.type) {
      case 'Identifier':
        return findVariable(frame, node.name) ?? this.#topLevel(node, frame);
      case 'CallExpression':
        return this.#call(node, frame);
      case 'MemberExpression':
        return this.#field(node, frame);
      case 'ConditionalExpression':
        evaluate(node.test);
        return [...evaluate(node.consequent), ...evaluate(node.alternate)];
      case 'ArrayExpression':
        return [
          state.structure(
            frame,
            node,
            node.elements.map((item, index) => [`${index}`, evaluate(item)]),
          ),
        ];
      case 'ObjectExpression': {
        const fields = entriesOf(node)?.map(([name, part]): [string, Value] => [name, evaluate(part)]);
        return fields ? [state.structure(frame, node, fields)] : this.#unknown(node, frame);
      }
      case 'VariableDeclarator':
        return this.#assign(node.id, evaluate(node.init), frame);
      case 'AssignmentExpression':
        return this.#assign(node.left, evaluate(node.right), frame);
      case 'ReturnStatement':
        state.add(frame.result, evaluate(node.argument));
        return [];
      case 'ExpressionStatement':
        evaluate(node.expression);
        return [];
      case 'VariableDeclaration':
        node.declarations.forEach(evaluate);
        return [];
      // Comparing with a tag, or testing for the empty list, keeps nothing.
      case 'IfStatement':
      case 'UnaryExpression':
        childrenOf(node).forEach(evaluate);
        return [HARMLESS];
      default:
        return this.#unknown(node, frame);
    }
  }

  #unknown(node: AnyNode, frame: Frame): Value {
    this.state.escape(childrenOf(node).map((part) => this.#evaluate(part, frame)));
    return [HARMLESS];
  }

  #assign(target: AnyNode, value: Value, frame: Frame): Value {
    const cell = findVariable(frame, nameOf(target) ?? '');
    if (cell) this.state.add(cell, value);
    else this.state.escape([value]);
    return value;
  }

  #closure(node: AnyNode, frame: Frame, owner: Definition, inner: AnyNode, scope?: Frame): Thing {
    return getOrAdd(frame.made, node, (): Closure => {
      const site = { definition: frame.code.definition, node };
      return { kind: 'closure', code: this.state.codeOf(owner, inner), scope, site, given: [] };
    });
  }

  #topLevel(node: Identifier, frame: Frame): Value {
    const { shell } = this.state;
    const lazy = shell.links.declarersOf(node.name).filter(shell.isLazy);
    if (frame.loading) this.state.needAtLoad(frame.loading, lazy);
    // Once a lazy value is there, so is all that it can reach.
    if (lazy.length > 0) return [HARMLESS];

    let definition = shell.links.constant(node.name);
    while (definition?.role.kind === 'alias' && !shell.mayWait.has(definition))
      definition = shell.links.constant(definition.role.of);
    if (!definition) return [HARMLESS];
    const constant = this.#constants.get(definition);
    if (constant) return constant.result;
    const [name = ''] = definition.names;
    if (name.startsWith('_'))
      return [getOrAdd(this.#functionsThatNeverWait, name, (): Thing => ({ kind: 'kernel', name }))];
    const expression = definition.origin && expressionOf(definition);
    const inner = expression && functionIn(expression);
    if (!inner) return [HARMLESS];
    const create = (): Thing => this.#closure(node, frame, definition, inner);
    // Only a function that may wait can need a guard, so only for those does it matter where they are mentioned.
    return [shell.mayWait.has(definition) ? create() : getOrAdd(this.#functionsThatNeverWait, name, create)];
  }

  #call(node: CallExpression, frame: Frame): Value {
    const parts = helperArity(node, 'A') ? node.arguments : [node.callee, ...node.arguments];
    // Copies, since a cell can grow while it is read.
    const [callee = [], ...args] = parts.map((part) => [...this.#evaluate(part, frame)]);
    return new Set(this.calls.apply(callee, { frame, node, args }));
  }

  #field(node: MemberExpression, frame: Frame): Value {
    const { property, computed } = node;
    const indexed = property.type === 'Literal' ? String(property.value) : undefined;
    const name = computed ? indexed : nameOf(property);
    if (name === undefined) return this.#unknown(node, frame);
    const fieldOf = (thing: Thing): Thing[] =>
      thing.kind === 'structure' ? [...(thing.fields.get(name) ?? [])] : [HARMLESS];
    return new Set([...this.#evaluate(node.object, frame)].flatMap(fieldOf));
  }
}
