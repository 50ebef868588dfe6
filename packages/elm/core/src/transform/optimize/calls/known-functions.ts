// Elm passes every function of several arguments in a wrapper that can take them one at a time. The function inside,
// which takes them all at once, is called "plain" here.
import type { AnyNode } from 'acorn';
import type { GeneratedName } from '../../../base';
import {
  helperArity,
  initializerOf,
  isCompilerName,
  nameOf,
  type ElmCall,
  type Links,
} from '../../../program';
import type { Survey } from '../survey';
import { applicationOf, wrappedFunctionOf } from './application';

export interface KnownFunction {
  /** The name of its plain function. */
  plain: string;
  arity: number;
  /** For each parameter that takes a plain function, the arity of that. */
  plainParameters: (number | undefined)[];
}

/** A minifier may inline a chain of local plain functions into a nest that no engine can load. */
const MAX_PLAIN_LOCALS = 30;

/** The functions whose arity is certain: those at the top level, and the local ones of each definition. */
export class KnownFunctions {
  readonly #topLevel = new Map<GeneratedName, KnownFunction>();
  readonly #locals = new Map<Survey, Map<string, KnownFunction>>();

  /** In code that may have been changed since the compiler printed it, only the wrappers at the top level are known. */
  constructor(
    readonly links: Links,
    readonly isUnchangedCompilerOutput: boolean,
  ) {}

  /** A definition follows those that it uses, unless they use each other. Then it learns less, which is safe. */
  learn(survey: Survey): void {
    const [name] = survey.definition.names;
    const value = initializerOf(survey.tree.body[0]);
    const isConstant = name && value && isCompilerName(name) && this.links.constant(name);
    if (isConstant) this.#learnDefinition(name, value, survey);
    if (this.isUnchangedCompilerOutput) this.#learnLocals(survey);
  }

  /** Lets go of a definition's tree. */
  forgetLocals(survey: Survey): void {
    this.#locals.delete(survey);
  }

  find(node: AnyNode | null | undefined, survey: Survey): KnownFunction | undefined {
    const name = nameOf(node);
    return name === undefined ? undefined : (this.#topLevel.get(name) ?? this.#locals.get(survey)?.get(name));
  }

  /** The function that the definition makes, if that has a wrapper and is no alias. */
  wrappedBy({ definition }: Survey): KnownFunction | undefined {
    const [name = ''] = definition.names;
    const known = this.#topLevel.get(name);
    return known?.plain === `${name}$` ? known : undefined;
  }

  /** How many arguments the value of the expression takes, if it is certain to be a function. */
  arityOf(node: AnyNode | undefined, survey: Survey): number | undefined {
    const call = applicationOf(node);
    const known = this.find(call?.callee ?? node, survey);
    if (!known) return helperArity(node, 'F');
    const missing = known.arity - (call?.args.length ?? 0);
    return missing > 0 ? missing : undefined;
  }

  #learnDefinition(name: GeneratedName, value: AnyNode, survey: Survey): void {
    const aliased = this.find(value, survey);
    if (aliased) {
      this.#topLevel.set(name, aliased);
      return;
    }
    if (!this.isUnchangedCompilerOutput && !helperArity(value, 'F')) return;
    const isUnary = value.type === 'FunctionExpression' && value.params.length === 1;
    const arity = isUnary ? 1 : this.arityOf(value, survey);
    if (arity === undefined) return;
    // No Elm name ends in a dollar sign.
    const known: KnownFunction = { plain: arity === 1 ? name : `${name}$`, arity, plainParameters: [] };
    this.#topLevel.set(name, known);

    const wrapped = wrappedFunctionOf(value);
    if (!this.isUnchangedCompilerOutput || wrapped?.type !== 'FunctionExpression') return;
    known.plainParameters = wrapped.params.map((parameter, position) => {
      const name = nameOf(parameter) ?? '';
      const isHandedOn = (call: ElmCall): boolean =>
        this.find(call.callee, survey) === known && nameOf(call.args[position]) === name;
      const plainArity = this.#arityOfEveryUse(name, survey, isHandedOn);
      if (plainArity) this.#addLocal(survey, name, plainArity);
      return plainArity;
    });
  }

  #learnLocals(survey: Survey): void {
    let count = 0;
    for (const [name, { value }] of survey.variables) {
      const arity = value && this.arityOf(value, survey);
      if (!arity || arity !== this.#arityOfEveryUse(name, survey, () => false)) continue;
      this.#addLocal(survey, name, arity);
      if (++count === MAX_PLAIN_LOCALS) return;
    }
  }

  #addLocal(survey: Survey, name: string, arity: number): void {
    const locals = this.#locals.get(survey) ?? new Map<string, KnownFunction>();
    this.#locals.set(survey, locals.set(name, { plain: name, arity, plainParameters: [] }));
  }

  /** The arity of the plain function that could stand in every place where the variable is used. */
  #arityOfEveryUse(name: string, survey: Survey, isHandedOn: (call: ElmCall) => boolean): number | undefined {
    const variable = survey.variables.get(name);
    if (!variable) return undefined;
    const { declarations, mentions, calls } = variable;
    if (declarations !== 1 || mentions !== calls.length + 1) return undefined;
    // A call that is listed twice mentions the variable twice.
    if (new Set(calls).size !== calls.length) return undefined;
    const arities = new Set<number | undefined>();
    for (const call of calls) {
      const position = call.args.findIndex((arg) => nameOf(arg) === name);
      if (position === -1) arities.add(call.args.length);
      else if (!isHandedOn(call)) arities.add(this.find(call.callee, survey)?.plainParameters[position]);
    }
    const [arity] = arities;
    return arities.size === 1 && arity !== 1 ? arity : undefined;
  }
}
