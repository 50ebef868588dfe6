import { initializerOf, synthetic, type Definition, type Links } from '../../program';
import { Additions } from './additions';
import { NEEDS_PLAIN_FUNCTIONS, printAsArrow } from './arrow-functions';
import { takingAnyFunctions } from './calls/adapters';
import { CallPrinter } from './calls/call-printer';
import { KnownFunctions } from './calls/known-functions';
import { printListLiteral } from './list-literals';
import { Operators } from './operators';
import { isPure, PURE } from './purity';
import { printAccess, printField } from './records/field-names';
import { Shapes, type Shape } from './records/shapes';
import { RecordUpdates } from './records/updates';
import { Reprint, type Rules } from './reprint';
import { survey, type Survey } from './survey';
import { printWithoutIdle } from './tail-calls';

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
  readonly #operators: Operators | undefined;
  readonly #updates: RecordUpdates | undefined;

  constructor(
    surveys: Survey[],
    links: Links,
    readonly settings: OptimizerSettings,
  ) {
    const { knownBodies, borderShapes } = settings;
    const isCompilers = knownBodies.has('conventions');
    this.#functions = new KnownFunctions(surveys, links, isCompilers);
    if (isCompilers)
      this.#updates = new RecordUpdates(surveys, new Shapes(surveys, borderShapes), this.#additions);
    if (knownBodies.has('_Utils_eq') && knownBodies.has('_Utils_cmp'))
      this.#operators = new Operators(surveys);
  }

  /** The definitions that take its place. */
  optimize(surveyed: Survey): Definition[] {
    const printed = this.#print(surveyed);
    const added = this.#additions
      .take()
      .map((each) => this.#printWhole(survey(each), this.#commonRules(each)));
    return [...added, ...printed];
  }

  #print(surveyed: Survey): Definition[] {
    const { definition, tree } = surveyed;
    const calls = new CallPrinter(surveyed, this.#functions, this.#additions);
    const rules = this.#rules(surveyed, calls);
    const known = this.#functions.wrappedBy(surveyed);
    const value = initializerOf(tree.body[0]);
    if (!known || !value) return [this.#printWhole(surveyed, rules)];

    // The plain function and its wrapper become two definitions. Pruning drops the one that goes unused.
    const { plain, arity } = known;
    const { names, origin } = definition;
    const reprint = new Reprint(definition.code, rules, PURE);
    const code = `var ${plain} = ${calls.plainFunction(value, arity, reprint)};`;
    const wrapped = takingAnyFunctions(known, this.#additions);
    return [
      { ...definition, names: [plain], code, references: [...reprint.references], shape: { kind: 'other' } },
      synthetic(names.join(), `var ${names.join()} = ${PURE}F${arity}(${wrapped});`, {
        references: [`F${arity}`, wrapped],
        origin,
        shape: { kind: 'curried', arity },
      }),
    ];
  }

  #printWhole({ definition, tree }: Survey, rules: Rules): Definition {
    const reprint = new Reprint(definition.code, rules, isPure(definition) ? PURE : '');
    const code = reprint.around(tree.body, 0, definition.code.length);
    return { ...definition, code, references: [...reprint.references] };
  }

  #commonRules({ code }: Definition): Rules {
    const usesArrows = this.settings.engines.arrowFunctions && !NEEDS_PLAIN_FUNCTIONS.test(code);
    return usesArrows ? { FunctionExpression: [printAsArrow] } : {};
  }

  #rules(surveyed: Survey, calls: CallPrinter): Rules {
    const { definition, idle } = surveyed;
    const updates = this.#updates;
    const common = this.#commonRules(definition);
    if (!updates) return { ...common, CallExpression: [calls.exactCall] };

    const forKernel: Rules = {
      ...common,
      CallExpression: [calls.exactCall, calls.otherCall],
      VariableDeclarator: [calls.localFunction],
    };
    if (!definition.origin) return forKernel;
    return {
      ...forKernel,
      BinaryExpression: [(node, reprint) => this.#operators?.printComparison(node, reprint, surveyed)],
      CallExpression: [
        (node, reprint) => this.#operators?.printEquality(node, reprint, surveyed),
        (node, reprint) => this.#operators?.printAppending(node, reprint, surveyed),
        calls.exactCall,
        calls.otherCall,
        (node, reprint) => printListLiteral(node, reprint, this.#additions),
        (node, reprint) => updates.print(node, reprint, surveyed),
      ],
      MemberExpression: [(node, reprint) => printAccess(node, reprint, updates.fieldNames)],
      Property: [(node, reprint) => printField(node, reprint, updates.fieldNames)],
      VariableDeclaration: [(node, reprint) => printWithoutIdle(node, reprint, idle)],
      ExpressionStatement: [(node) => (idle.has(node) ? '' : undefined)],
    };
  }
}
