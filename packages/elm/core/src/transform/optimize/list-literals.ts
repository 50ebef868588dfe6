import type { CallExpression } from 'acorn';
import { nameOf } from '../../program';
import { parameterNames, type Additions } from './additions';
import type { Reprint } from './reprint';

const MAX_ITEMS = 4;

/** Elm makes an array for each list literal, and copies it. A short list is made from its items instead. */
export function printListLiteral(
  call: CallExpression,
  reprint: Reprint,
  additions: Additions,
): string | undefined {
  const [array] = call.arguments;
  if (nameOf(call.callee) !== '_List_fromArray' || array?.type !== 'ArrayExpression') return undefined;
  const items = array.elements.filter((item) => item !== null);
  if (items.length === 0 || items.length > MAX_ITEMS) return undefined;
  const parameters = parameterNames(items.length);
  const maker = additions.declare(`_List_of${items.length}`, parameters, () =>
    parameters.reduceRight((tail, head) => `_List_Cons(${head}, ${tail})`, '_List_Nil'),
  );
  return reprint.call(reprint.mention(maker), items.map(reprint.argument));
}
