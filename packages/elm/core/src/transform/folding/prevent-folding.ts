// swc, which several bundlers embed, computes expressions of literals as it transforms, and again as it minifies.
// Some of its results are not JavaScript's. The code that it would get wrong is put in a form that it leaves alone.
import { memoByIdentity } from '../../base';
import { passByLayer, type Definition, type Program } from '../../program';
import { Rewrite } from '../rewrite';
import { hideConversion, isConversion } from './conversions';
import { hideNumbers, mayMisfoldNumbers } from './numbers';
import { hideStrings, mayMisfoldStrings } from './strings';

const withLiteralsHidden = memoByIdentity((definition: Definition): Definition => {
  const { code, role } = definition;
  if (role.kind === 'import' || !(mayMisfoldStrings(code) || mayMisfoldNumbers(code))) return definition;
  const rewrite = new Rewrite(definition);
  hideStrings(rewrite);
  hideNumbers(rewrite);
  return rewrite.result();
});

const hideLiterals = passByLayer(withLiteralsHidden);
const hideFromMinifier = passByLayer((definition) =>
  withLiteralsHidden(isConversion(definition) ? hideConversion(definition) : definition),
);

/** It must follow the optimizer, whose operators bring literals together. */
export function preventFolding(program: Program, mayBeMinified: boolean): Program {
  return mayBeMinified ? hideFromMinifier(program) : hideLiterals(program);
}
