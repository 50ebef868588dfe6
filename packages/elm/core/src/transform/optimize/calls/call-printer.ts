import type { AnyNode, CallExpression, VariableDeclarator } from 'acorn';
import { helperArity, nameOf, type ElmCall } from '../../../program';
import type { Additions } from '../additions';
import type { Reprint } from '../reprint';
import { partialApplier, takingAnyFunctions, unwrapper } from './adapters';
import { applicationOf, wrappedFunctionOf } from './application';
import type { KnownFunction, KnownFunctions } from './known-functions';

/** The rules that call known functions directly. */
export class CallPrinter {
  constructor(
    readonly functions: KnownFunctions,
    readonly additions: Additions,
  ) {}

  /** `A2(f, a, b)` becomes `f$(a, b)`. */
  exactCall = (node: CallExpression, reprint: Reprint): string | undefined => {
    const [call, known] = this.#knownCall(node, reprint) ?? [];
    if (!call || known?.arity !== call.args.length) return undefined;
    return reprint.call(reprint.mention(known.plain), this.#arguments(known, call.args, reprint));
  };

  /** A call with fewer or more arguments than the function takes. The order of evaluation may change. */
  inexactCall = (node: CallExpression, reprint: Reprint): string | undefined => {
    const [call, known] = this.#knownCall(node, reprint) ?? [];
    if (!call || !known) return undefined;
    const missing = known.arity - call.args.length;
    if (missing > 0) {
      const rest = this.#partialApplication(known, call.args, reprint);
      return missing === 1 ? rest : reprint.call(reprint.mention(`F${missing}`), [rest]);
    }
    const args = this.#arguments(known, call.args, reprint);
    const result = reprint.call(reprint.mention(known.plain), args.slice(0, known.arity));
    const extra = args.slice(known.arity);
    if (extra.length === 1) return reprint.call(result, extra);
    return reprint.call(reprint.mention(`A${extra.length}`), [result, ...extra]);
  };

  /** A local function that is only ever needed plain gets no wrapper. */
  localFunction = ({ id, init }: VariableDeclarator, reprint: Reprint): string | undefined => {
    const known = this.functions.find(id, reprint.survey);
    if (!init || !known || known.arity === 1 || known.plain !== nameOf(id)) return undefined;
    return `${known.plain} = ${this.plainFunction(init, known.arity, reprint)}`;
  };

  /** Code for the value of an expression as a plain function. */
  plainFunction(node: AnyNode, arity: number, reprint: Reprint): string {
    const wrapped = wrappedFunctionOf(node);
    if (wrapped && helperArity(node, 'F') === arity) return reprint.argument(wrapped);
    if (this.functions.arityOf(node, reprint.survey) === arity) {
      const [call, applied] = this.#knownCall(node, reprint) ?? [];
      if (call && applied) return this.#partialApplication(applied, call.args, reprint);
      const named = this.functions.find(node, reprint.survey);
      if (named) return reprint.mention(takingAnyFunctions(named, this.additions));
    }
    return reprint.call(reprint.mention(unwrapper(arity, this.additions)), [reprint.argument(node)]);
  }

  #knownCall(node: AnyNode, { survey }: Reprint): [ElmCall, KnownFunction] | undefined {
    const call = applicationOf(node);
    const known = this.functions.find(call?.callee, survey);
    return call && known && [call, known];
  }

  #partialApplication(known: KnownFunction, args: AnyNode[], reprint: Reprint): string {
    const applier = partialApplier(known, args.length, this.additions);
    return reprint.call(reprint.mention(applier), this.#arguments(known, args, reprint));
  }

  #arguments({ plainParameters }: KnownFunction, args: AnyNode[], reprint: Reprint): string[] {
    return args.map((arg, position) => {
      const arity = plainParameters[position];
      return arity ? this.plainFunction(arg, arity, reprint) : reprint.argument(arg);
    });
  }
}
