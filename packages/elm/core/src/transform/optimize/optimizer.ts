import { copyOf } from '../../base';
import { initializerOf, synthetic, type Definition, type Links } from '../../program';
import { Additions } from './additions';
import { printAsArrow } from './arrow-functions';
import { takingAnyFunctions } from './calls/adapters';
import { CallPrinter } from './calls/call-printer';
import { KnownFunctions } from './calls/known-functions';
import { printListLiteral } from './list-literals';
import { Operators } from './operators';
import { isPure, PURE } from './purity';
import { printAccess, printField } from './records/field-names';
import { findRecordFacts } from './records/record-facts';
import { Shapes, type Shape } from './records/shapes';
import { RecordUpdates } from './records/updates';
import { Reprint, type Rules } from './reprint';
import { survey, type Survey } from './survey';
import { omitIfIdle, printWithoutIdle } from './tail-calls';

/** What the engines that will run the code can do. */
export interface Engines {
  arrowFunctions: boolean;
}

export interface OptimizerSettings {
  engines: Engines;
  /** The parts of Elm's own code that are as we know them. */
  knownBodies: Set<string>;
  /** The records that a library's border makes. */
  borderShapes: Shape[];
}

/** Chooses the rules for each definition, and prints it by them. */
export class Optimizer {
  readonly #additions = new Additions();
  readonly #functions: KnownFunctions;
  readonly #operators = new Operators();
  readonly #calls: CallPrinter;
  readonly #rules: { forAdditions: Rules; forKernel: Rules; forElm: Rules };

  constructor(definitions: Definition[], links: Links, settings: OptimizerSettings) {
    const isUnchangedCompilerOutput = settings.knownBodies.has('conventions');
    this.#functions = new KnownFunctions(links, isUnchangedCompilerOutput);
    this.#calls = new CallPrinter(this.#functions, this.#additions);

    const { exactCall, inexactCall, localFunction } = this.#calls;
    const forAdditions: Rules = { FunctionExpression: settings.engines.arrowFunctions ? [printAsArrow] : [] };
    if (!isUnchangedCompilerOutput) {
      const forAnyCode: Rules = { ...forAdditions, CallExpression: [exactCall] };
      this.#rules = { forAdditions, forKernel: forAnyCode, forElm: forAnyCode };
      return;
    }
    const forKernel: Rules = {
      ...forAdditions,
      CallExpression: [exactCall, inexactCall],
      VariableDeclarator: [localFunction],
    };
    this.#rules = {
      forAdditions,
      forKernel,
      forElm: { ...forKernel, ...this.#rulesOnlyForElm(definitions, settings) },
    };
  }

  /** Must be given every definition, in their order. */
  learn(surveyed: Survey): void {
    this.#functions.learn(surveyed);
    this.#operators.learn(surveyed);
  }

  /** The definitions that take its place. They gain from all that has been learned. */
  optimize(surveyed: Survey): Definition[] {
    const printed = this.#print(surveyed);
    this.#functions.forgetLocals(surveyed);
    const added = this.#additions
      .take()
      .map((each) => this.#printWhole(survey(each), this.#rules.forAdditions));
    return [...added, ...printed];
  }

  #print(surveyed: Survey): Definition[] {
    const { definition, tree } = surveyed;
    const rules = definition.origin ? this.#rules.forElm : this.#rules.forKernel;
    const known = this.#functions.wrappedBy(surveyed);
    const value = initializerOf(tree.body[0]);
    if (!known || !value) return [this.#printWhole(surveyed, rules)];

    // The plain function and its wrapper become two definitions. Pruning drops the one that goes unused.
    const { plain, arity } = known;
    const { names, origin } = definition;
    const reprint = new Reprint(surveyed, rules, PURE);
    const code = copyOf(`var ${plain} = ${this.#calls.plainFunction(value, arity, reprint)};`);
    const wrapped = takingAnyFunctions(known, this.#additions);
    return [
      { ...definition, names: [plain], code, references: [...reprint.references], role: { kind: 'other' } },
      synthetic(names.join(), `var ${names.join()} = ${PURE}F${arity}(${wrapped});`, {
        references: [`F${arity}`, wrapped],
        origin,
        role: { kind: 'curried', arity },
      }),
    ];
  }

  #printWhole(surveyed: Survey, rules: Rules): Definition {
    const { definition, tree } = surveyed;
    const reprint = new Reprint(surveyed, rules, isPure(definition) ? PURE : '');
    const code = copyOf(reprint.around(tree.body, 0, definition.code.length));
    return { ...definition, code, references: [...reprint.references] };
  }

  /** These rely on Elm's types, which do not bind the kernel. */
  #rulesOnlyForElm(definitions: Definition[], { knownBodies, borderShapes }: OptimizerSettings): Rules {
    const facts = findRecordFacts(definitions);
    const updates = new RecordUpdates(facts, new Shapes(facts.literals, borderShapes), this.#additions);
    const knowsOperators = knownBodies.has('_Utils_eq') && knownBodies.has('_Utils_cmp');
    const operators = knowsOperators ? this.#operators : undefined;
    return {
      BinaryExpression: operators ? [operators.printComparison] : [],
      CallExpression: [
        ...(operators ? [operators.printEquality, operators.printAppending] : []),
        updates.print,
        (node, reprint) => printListLiteral(node, reprint, this.#additions),
        this.#calls.exactCall,
        this.#calls.inexactCall,
      ],
      MemberExpression: [(node, reprint) => printAccess(node, reprint, updates.fieldNames)],
      Property: [(node, reprint) => printField(node, reprint, updates.fieldNames)],
      VariableDeclaration: [printWithoutIdle],
      ExpressionStatement: [omitIfIdle],
    };
  }
}
